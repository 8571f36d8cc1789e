package org.rubricator.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rubricator.AnnotationResult;
import org.rubricator.LlmUsage;
import org.rubricator.Mode;
import org.rubricator.Notice;
import org.rubricator.input.Message;

/** Tells the user what was not done in each file, and at the end what was. */
final class Tally {
  private final Terminal terminal;
  private final Map<String, Integer> byKind = new TreeMap<>();
  private final Set<String> toldOnce = new HashSet<>();
  private LlmUsage usage = LlmUsage.NONE;
  private int notPlaced;
  private int notValidated;
  private boolean downloadDeclined;

  Tally(Terminal terminal) {
    this.terminal = terminal;
  }

  void add(Path file, AnnotationResult result) {
    result.suggestions().forEach(one -> byKind.merge(one.kind(), 1, Integer::sum));
    usage = usage.plus(result.llmUsage());
    notValidated += result.isValidated() ? 0 : 1;
    for (Notice notice : result.notices()) {
      notPlaced +=
          notice.kind() == Notice.Kind.NOT_PLACED || notice.kind() == Notice.Kind.NOT_LINKED
              ? 1
              : 0;
      boolean worthSaying =
          switch (notice.kind()) {
            case SKIPPED -> false;
            // A whole edition names the same schema; the summary counts the files.
            case NOT_VALIDATED -> notice.line() > 0 && toldOnce.add(notice.message());
            case NOT_RUN -> toldOnce.add(notice.message());
            default -> true;
          };
      if (worthSaying) {
        terminal.say(file, notice.line(), notice.message());
      }
    }
  }

  void downloadDeclined() {
    downloadDeclined = true;
  }

  void summarise(String thing, Mode mode, String files) {
    int total = byKind.values().stream().mapToInt(Integer::intValue).sum();
    String kinds =
        byKind.entrySet().stream()
            .map(kind -> kind.getKey() + " " + kind.getValue())
            .collect(Collectors.joining(", ", " (", ")"));
    terminal.say(
        Terminal.count(total, thing)
            + (total > 0 ? kinds : "")
            + (mode == Mode.TRACKED ? " suggested in " : " added in ")
            + files
            + (notPlaced > 0 ? "; " + notPlaced + " could not be placed." : "."));
    mentionSchemasAndTokens();
  }

  void mentionSchemasAndTokens() {
    if (!usage.equals(LlmUsage.NONE)) {
      terminal.say(
          Message.of(
                  "summary.llm",
                  usage.requests(),
                  usage.cached(),
                  usage.inputTokens(),
                  usage.outputTokens(),
                  usage.invented())
              .in(Locale.ENGLISH));
    }
    if (notValidated > 0) {
      terminal.say(
          Terminal.count(notValidated, "file")
              + " not validated: with no RELAX NG schema at hand, tags went only where TEI P5"
              + " allows them. Name one with --schema FILE"
              + (downloadDeclined ? ", or consent to the download with --download-schemas." : "."));
    }
  }
}
