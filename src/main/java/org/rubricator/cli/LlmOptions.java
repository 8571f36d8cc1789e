package org.rubricator.cli;

import static org.rubricator.cli.SettingsOptions.set;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rubricator.LlmService;
import org.rubricator.Settings;
import picocli.CommandLine.Option;

/** The flags for language models. */
final class LlmOptions {
  @Option(
      names = "--llm",
      split = ",",
      paramLabel = "NAME",
      description = "Ask these services of your services.yaml, or none.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--llm-api",
      paramLabel = "API",
      description = "Ask a service of this kind: openai, ollama, anthropic or gemini.")
  @Nullable String api;

  @Option(
      names = "--llm-url",
      paramLabel = "URL",
      description = "Its address. Its key is read from $RUBRICATOR_LLM_KEY.")
  @Nullable String url;

  @Option(
      names = "--llm-model",
      paramLabel = "NAME",
      description = "Its model; repeat it to let several vote.")
  List<String> models = new ArrayList<>();

  @Option(
      names = "--llm-set",
      paramLabel = "KEY=VALUE",
      description = "Any other key of services.yaml for it, such as answer=xml or timeout=60.")
  Map<String, String> others = new LinkedHashMap<>();

  @Option(
      names = "--llm-vote",
      paramLabel = "RULE",
      description = "majority (the default), unanimous or priority.")
  @Nullable String vote;

  @Option(
      names = "--llm-economy",
      description = "Send only the passages that the offline detectors doubt.")
  @Nullable Boolean economy;

  @Option(
      names = "--llm-prompt",
      paramLabel = "FILE",
      description = "A template in place of the prompt that ships.")
  @Nullable Path prompt;

  @Option(
      names = "--llm-examples",
      paramLabel = "PATH",
      description = "Tagged files from which examples are taken; may be repeated.")
  List<Path> examples = new ArrayList<>();

  @Option(
      names = "--on-error",
      paramLabel = "keep|fail",
      description = "Where a model fails: keep the offline suggestions (the default), or stop.")
  @Nullable String onError;

  /** Throws {@link IllegalArgumentException}. */
  Settings addTo(Settings given) {
    Settings settings = set(given, names, Settings::withLlmNames);
    if (api != null || url != null || !models.isEmpty() || !others.isEmpty()) {
      if (!names.isEmpty()
          || models.isEmpty()
          || (url == null && !"ollama".equalsIgnoreCase(api))) {
        throw new IllegalArgumentException(
            "Give --llm-url and --llm-model (and --llm-api, unless it is openai), or else --llm"
                + " NAME. There is no default service.");
      }
      settings = settings.withLlms(models.stream().distinct().map(this::service).toList());
    }
    settings = set(settings, vote, Settings::withLlmVote);
    settings = set(settings, economy, Settings::withLlmEconomy);
    settings = set(settings, prompt, Settings::withLlmPrompt);
    settings = set(settings, examples, Settings::withLlmExamples);
    return set(settings, onError, Settings::withLlmOnError);
  }

  private LlmService service(String model) {
    LlmService service =
        LlmService.of(
            Objects.requireNonNullElse(api, "openai"), Objects.requireNonNullElse(url, ""), model);
    for (Map.Entry<String, String> other : others.entrySet()) {
      service = service.with(other.getKey(), other.getValue());
    }
    return others.containsKey("key-variable")
        ? service
        : service.withKey(Objects.requireNonNullElse(System.getenv("RUBRICATOR_LLM_KEY"), ""));
  }

  boolean stopsOnError() {
    return "fail".equalsIgnoreCase(onError);
  }
}
