package org.rubricator;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubricator.input.FileCache;
import org.rubricator.input.InputException;
import org.rubricator.input.Spelling;
import org.rubricator.markup.Element;
import org.rubricator.markup.Origin;
import org.rubricator.markup.ProjectFolder;
import org.rubricator.markup.XPath;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.Profile;
import org.rubricator.profile.ProfileReader;
import org.rubricator.profile.Stamp;
import org.rubricator.schema.SchemaSearch;
import org.rubricator.schema.Schemas;
import org.rubricator.settings.Option;
import org.rubricator.settings.Options;
import org.rubricator.settings.ProjectFile;

/** Builds what the settings call for, and keeps it for the next document. */
final class Toolbox {
  private final Schemas schemas = new Schemas();
  private final FileCache<Path, Options> projects = new FileCache<>();
  private final FileCache<String, Profile> profiles = new FileCache<>();
  private final Detectors detectors = new Detectors();
  private @Nullable XPath xpath;

  Schemas schemas() {
    return schemas;
  }

  Options projectOptions(Origin origin) {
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

  Profile profile(Options options) {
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

  Detectors detectors() {
    return detectors;
  }

  SchemaSearch schemaSearch(
      Options options, Origin origin, @Nullable URI offered, Predicate<URI> consent) {
    List<Path> catalogs = new ArrayList<>(options.get(Option.CATALOGS).orElse(List.of()));
    Optional.ofNullable(origin.project()).flatMap(SchemaSearch::catalogIn).ifPresent(catalogs::add);
    Path home =
        options
            .get(Option.HOME)
            .or(() -> Optional.ofNullable(System.getenv("RUBRICATOR_HOME")).map(Path::of))
            .orElseGet(() -> Path.of(System.getProperty("user.home"), ".rubricator"));
    return new SchemaSearch(
        options.get(Option.SCHEMA).orElse(null),
        offered,
        catalogs,
        home.resolve("schemas-1"),
        consent);
  }

  List<Element> select(String expression, XmlDocument document) {
    XPath engine = xpath();
    return engine.tree(document).select(engine.compile(expression, document.origin().name(), 0));
  }

  private synchronized XPath xpath() {
    if (xpath == null) {
      xpath = new XPath();
    }
    return xpath;
  }
}
