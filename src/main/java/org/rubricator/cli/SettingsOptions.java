package org.rubricator.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rubricator.Settings;
import org.rubricator.settings.Values;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that override a project's {@code rubricator.yaml}. */
final class SettingsOptions {
  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "What to tag (default: names).")
  @Nullable String profile;

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      description = "A RELAX NG schema (.rng or .rnc), in place of the document's own.")
  @Nullable String schema;

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "An XML catalog in which to look for schemas.")
  List<Path> catalogs = new ArrayList<>();

  @Option(
      names = "--detectors",
      split = ",",
      paramLabel = "NAME",
      description =
          "Only these: rules, register, dates, model, gliner, huggingface (default: all that have"
              + " input).")
  List<String> detectors = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Rules or a name list; may be repeated.")
  List<Path> rules = new ArrayList<>();

  @Option(
      names = "--registers",
      paramLabel = "PATH",
      description = "Lists of persons, places and organisations; may be repeated.")
  List<Path> registers = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "X",
      description = "The least confidence worth suggesting (default: 0.5).")
  @Nullable Double threshold;

  @Option(
      names = "--reviewer",
      paramLabel = "NAME",
      description = "The author of the tracked changes (default: Rubricator).")
  @Nullable String reviewer;

  @Option(
      names = "--resp",
      paramLabel = "POINTER",
      description = "Write this as @resp on each new tag.")
  @Nullable String resp;

  @Option(names = "--cert", description = "Write the confidence as @cert on each new tag.")
  @Nullable Boolean cert;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "How 03/04/1921 is read: day-month or month-day.")
  @Nullable String dateOrder;

  @Option(
      names = "--calendar",
      paramLabel = "NAME",
      description = "The calendar of the source: gregorian or julian.")
  @Nullable String calendar;

  @Option(
      names = "--date-languages",
      paramLabel = "PATH",
      description = "More languages for dates; may be repeated.")
  List<Path> dateLanguages = new ArrayList<>();

  @Option(
      names = "--extra-model",
      paramLabel = "NAME|DIR",
      description = "Also run this GLiNER or token-classification model; see \"models list\".")
  @Nullable String extraModel;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "Where models run: auto, cpu, cuda or coreml (default: auto).")
  @Nullable String device;

  @Mixin HomeOption home = new HomeOption();

  Settings settings() {
    try {
      Settings settings = Settings.none();
      settings = set(settings, profile, Settings::withProfile);
      settings =
          set(settings, schema, (all, given) -> all.withSchema(Values.schema(given, Path.of(""))));
      settings = set(settings, catalogs, Settings::withCatalogs);
      settings = set(settings, detectors, Settings::withDetectors);
      settings = set(settings, rules, Settings::withRules);
      settings = set(settings, registers, Settings::withRegisters);
      settings = set(settings, threshold, Settings::withThreshold);
      settings = set(settings, reviewer, Settings::withReviewer);
      settings = set(settings, resp, Settings::withResp);
      settings = set(settings, cert, Settings::withCert);
      settings = set(settings, dateOrder, Settings::withDateOrder);
      settings = set(settings, calendar, Settings::withCalendar);
      settings = set(settings, device, Settings::withDevice);
      settings = set(settings, extraModel, Settings::withExtraModel);
      settings = set(settings, home.given, Settings::withHome);
      return set(settings, dateLanguages, Settings::withDateLanguages);
    } catch (IllegalArgumentException e) {
      throw new WrongUsage(String.valueOf(e.getMessage()));
    }
  }

  private static <T> Settings set(
      Settings settings, @Nullable T given, BiFunction<Settings, T, Settings> setter) {
    return given == null || List.of().equals(given) ? settings : setter.apply(settings, given);
  }
}
