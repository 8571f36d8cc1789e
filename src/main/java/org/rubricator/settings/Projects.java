package org.rubricator.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rubricator.input.FileCache;
import org.rubricator.input.InputException;
import org.rubricator.input.Spelling;
import org.rubricator.markup.Origin;
import org.rubricator.markup.ProjectFolder;
import org.rubricator.profile.Profile;
import org.rubricator.profile.ProfileReader;
import org.rubricator.profile.Stamp;

/** Keeps project files and profiles until they change. Safe to share between threads. */
public final class Projects {
  private final FileCache<Path, Options> projects = new FileCache<>();
  private final FileCache<String, Profile> profiles = new FileCache<>();

  /** What the document's project file sets. */
  public Options optionsFor(Origin origin) {
    Path project = origin.project();
    if (project == null) {
      return new Options();
    }
    return projects.get(
        project,
        () ->
            new FileCache.Built<>(
                ProjectFile.in(project), List.of(project.resolve(ProjectFolder.SETTINGS))));
  }

  public Profile profile(Options options) {
    String name = options.get(Option.PROFILE).orElse(Profile.DEFAULT);
    Profile profile = profiles.get(name, () -> readProfile(name));
    Stamp own = profile.stamp();
    return profile.withStamp(
        new Stamp(
            options.get(Option.RESP).orElse(own.resp()),
            options.get(Option.CERT).orElse(own.cert())));
  }

  private static FileCache.Built<Profile> readProfile(String name) {
    Optional<Profile> shipped = ProfileReader.shipped(name);
    if (shipped.isPresent()) {
      return new FileCache.Built<>(shipped.get(), List.of());
    }
    Path file = Path.of(name);
    if (!Files.exists(file)) {
      throw new InputException(
          name,
          0,
          "is neither a file nor a profile that ships; "
              + Spelling.hint(name, ProfileReader.SHIPPED));
    }
    return new FileCache.Built<>(ProfileReader.read(file), List.of(file));
  }
}
