package org.rubricator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rubricator.AnnotationResult;
import org.rubricator.LlmUsage;
import org.rubricator.Notice;
import org.rubricator.Suggestion;
import org.rubricator.input.AtomicFile;
import org.rubricator.input.TextFile;

/** The file behind {@code --report}: every suggestion and notice of a run. */
final class JsonReport {
  private static final int VERSION = 1;
  private static final Pattern START =
      Pattern.compile("\\{\\s*\"version\"\\s*:\\s*\\d+,\\s*\"files\"");

  private final Path target;
  private final ObjectNode root = JsonNodeFactory.instance.objectNode().put("version", VERSION);
  private final ArrayNode files = root.putArray("files");

  private JsonReport(Path target) {
    this.target = target;
  }

  static JsonReport at(Path target) {
    if (target.toString().matches("(?i).*\\.(xml|tei|csv|html?)")) {
      throw new WrongUsage("--report writes JSON; give it a name such as report.json.");
    }
    if (Files.exists(target) && !isEarlierReport(target)) {
      throw new WrongUsage("--report would overwrite " + target + ", which is not a report.");
    }
    return new JsonReport(target);
  }

  private static boolean isEarlierReport(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String content = new String(TextFile.bytesOf(file), UTF_8);
    return content.isEmpty() || START.matcher(content).lookingAt();
  }

  void add(Path file, AnnotationResult result) {
    ObjectNode entry =
        files.addObject().put("file", file.toString()).put("validated", result.isValidated());
    entry
        .putArray("suggestions")
        .addAll(result.suggestions().stream().map(JsonReport::json).toList());
    LlmUsage usage = result.llmUsage();
    if (!usage.equals(LlmUsage.NONE)) {
      entry
          .putObject("llm")
          .put("requests", usage.requests())
          .put("cached", usage.cached())
          .put("input-tokens", usage.inputTokens())
          .put("output-tokens", usage.outputTokens())
          .put("invented", usage.invented());
    }
    entry.putArray("notices").addAll(result.notices().stream().map(JsonReport::json).toList());
  }

  void addFailure(Path file, String message) {
    files.addObject().put("file", file.toString()).put("error", message);
  }

  private static JsonNode json(Suggestion suggestion) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("line", suggestion.line())
            .put("text", suggestion.text())
            .put("kind", suggestion.kind())
            .put("element", suggestion.element())
            .put("confidence", suggestion.confidence())
            .put("source", suggestion.source());
    suggestion.attributes().forEach(json.putObject("attributes")::put);
    suggestion
        .votes()
        .forEach(
            vote ->
                json.withArrayProperty("votes")
                    .addObject()
                    .put("model", vote.model())
                    .put("kind", vote.kind())
                    .put("text", vote.text()));
    return json;
  }

  private static JsonNode json(Notice notice) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("line", notice.line())
        .put("kind", notice.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .put("text", notice.text())
        .put("message", notice.message());
  }

  void write() {
    AtomicFile.write(target, (root.toPrettyString() + "\n").getBytes(UTF_8));
  }
}
