package org.rubricator;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubricator.detect.Detector;
import org.rubricator.detect.dates.DateDetector;
import org.rubricator.detect.dates.DateOptions;
import org.rubricator.detect.dates.DayOrder;
import org.rubricator.detect.rules.RuleDetector;
import org.rubricator.input.FileCache;
import org.rubricator.input.Folders;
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
import org.rubricator.settings.Values;

/** Builds what the settings call for, and keeps it for the next document. */
final class Toolbox {
  private final Schemas schemas = new Schemas();
  private final FileCache<Path, Options> projects = new FileCache<>();
  private final FileCache<String, Profile> profiles = new FileCache<>();
  private final FileCache<List<Object>, Detector> detectors = new FileCache<>();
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

  /** Those that were named; else all that have input. */
  List<Detector> detectors(Options options, Profile profile) {
    List<Detector> chosen = new ArrayList<>();
    for (String name : options.get(Option.DETECTORS).orElse(Values.DETECTORS)) {
      switch (name) {
        case "rules" -> rules(options, profile).ifPresent(chosen::add);
        case "register" -> {}
        case "dates" -> chosen.add(dates(options));
        default -> throw new IllegalArgumentException(name);
      }
    }
    return chosen;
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

  private Optional<Detector> rules(Options options, Profile profile) {
    List<Path> files = options.get(Option.RULES).orElse(List.of());
    if (files.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        detectors.get(
            List.of("rules", files, profile),
            () -> {
              RuleDetector rules = RuleDetector.read(files, profile);
              return new FileCache.Built<>(rules, withFolders(files, rules.files()));
            }));
  }

  /** A folder's own stamp tells when a file is added to it. */
  private static Set<Path> withFolders(List<Path> given, Collection<Path> read) {
    Set<Path> watched = new HashSet<>(given);
    for (Path file : read) {
      watched.add(file);
      Optional.ofNullable(file.getParent())
          .filter(folder -> given.stream().anyMatch(folder::startsWith))
          .ifPresent(watched::add);
    }
    return watched;
  }

  private Detector dates(Options options) {
    List<Path> languages = options.get(Option.DATE_LANGUAGES).orElse(List.of());
    DateOptions wanted =
        new DateOptions(
            options
                .get(Option.DATE_ORDER)
                .map(order -> order.equals("day-month") ? DayOrder.DAY_MONTH : DayOrder.MONTH_DAY)
                .orElse(DayOrder.UNKNOWN),
            options.get(Option.CALENDAR).orElse("").equals("julian"),
            languages);
    return detectors.get(
        List.of("dates", wanted),
        () -> {
          List<Path> read =
              languages.stream()
                  .flatMap(path -> Folders.files(path, ".yaml", ".yml").stream())
                  .toList();
          return new FileCache.Built<>(new DateDetector(wanted), withFolders(languages, read));
        });
  }
}
