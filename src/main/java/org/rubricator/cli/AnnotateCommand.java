package org.rubricator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubricator.AnnotationRequest;
import org.rubricator.AnnotationResult;
import org.rubricator.Annotator;
import org.rubricator.Mode;
import org.rubricator.Monitor;
import org.rubricator.evaluate.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rubricator annotate}. */
@Command(name = "annotate", description = "Find names and dates, and tag them.")
final class AnnotateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin FileOptions files = new FileOptions();

  @Option(
      names = "--mode",
      paramLabel = "tracked|direct",
      description = "Tracked changes (the default), or plain tags.")
  Mode mode = Mode.TRACKED;

  @Option(
      names = "--link-existing",
      description = "Add no tags, but a link to each name that is tagged without one.")
  boolean linkExisting;

  @Option(
      names = "--show-prompt",
      description = "Print what a language model would be sent; send nothing, and write no file.")
  boolean showPrompt;

  @Mixin PartOptions part = new PartOptions();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write every suggestion and notice here, as JSON.")
  @Nullable Path reportFile;

  @Mixin DownloadOption downloads = new DownloadOption();
  @Mixin SettingsOptions settings = new SettingsOptions();

  AnnotateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Annotator annotator = new Annotator(settings.settings());
    Part scope = part.part();
    if (showPrompt) {
      return showPrompts(annotator, scope);
    }
    List<FileOptions.Route> routes = files.routes();
    JsonReport report = reportFile == null ? null : JsonReport.at(reportFile);
    ZonedDateTime now = ZonedDateTime.now(java.time.ZoneId.systemDefault());
    Tally tally = new Tally(terminal);
    Monitor consent = downloads.consent(terminal, tally);
    Batch batch = new Batch(terminal, settings.llm.stopsOnError());
    batch.run(
        routes,
        new Batch.Task() {
          @Override
          public void run(Path source, Consumer<byte[]> write) {
            AnnotationRequest request =
                AnnotationRequest.ofFile(source).withMode(mode).withTime(now).withMonitor(consent);
            AnnotationResult result =
                annotator.annotate(
                    scope.narrow(linkExisting ? request.withLinkingOnly() : request));
            write.accept(result.bytes());
            tally.add(source, result);
            if (report != null) {
              report.add(source, result);
            }
          }

          @Override
          public void failed(Path source, String message) {
            if (report != null) {
              report.addFailure(source, message);
            }
          }
        });
    tally.summarise(linkExisting ? "link" : "tag", mode, batch.summary());
    if (report != null) {
      report.write();
    }
    return batch.exitStatus();
  }

  private int showPrompts(Annotator annotator, Part scope) {
    Batch batch = new Batch(terminal);
    batch.run(
        FileOptions.forReading(files.paths),
        (source, unused) ->
            annotator
                .annotate(scope.narrow(AnnotationRequest.ofFile(source).withPromptsOnly()))
                .prompts()
                .forEach(
                    prompt ->
                        terminal.result(
                            ("=== " + source + "\n" + prompt + "\n\n").getBytes(UTF_8))));
    return batch.exitStatus();
  }
}
