package org.rubricator.cli;

import java.net.URI;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubricator.AnnotationRequest;
import org.rubricator.AnnotationResult;
import org.rubricator.Annotator;
import org.rubricator.Mode;
import org.rubricator.Monitor;
import org.rubricator.input.InputException;
import org.rubricator.markup.XPath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rubricator annotate}. */
@Command(name = "annotate", description = "Find names and dates, and tag them.")
final class AnnotateCommand implements Callable<Integer> {
  private static final Pattern LINES =
      Pattern.compile("\\s*0*([1-9]\\d{0,8})\\s*(?:[-–]\\s*0*([1-9]\\d{0,8})\\s*)?");

  private final Terminal terminal;

  @Mixin FileOptions files = new FileOptions();

  @Option(
      names = "--mode",
      paramLabel = "tracked|direct",
      description = "Tracked changes (the default), or plain tags.")
  Mode mode = Mode.TRACKED;

  @Option(names = "--select", paramLabel = "XPATH", description = "Only these elements.")
  @Nullable String select;

  @Option(names = "--lines", paramLabel = "A-B", description = "Only these lines.")
  @Nullable String lines;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write every suggestion and notice here, as JSON.")
  @Nullable Path reportFile;

  @Option(
      names = "--download-schemas",
      description = "Consent to fetching, once, the remote schemas that documents name.")
  boolean downloadSchemas;

  @Mixin SettingsOptions settings = new SettingsOptions();

  AnnotateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Annotator annotator = new Annotator(settings.settings());
    UnaryOperator<AnnotationRequest> scope = scope();
    List<FileOptions.Route> routes = files.routes();
    JsonReport report = reportFile == null ? null : JsonReport.at(reportFile);
    ZonedDateTime now = ZonedDateTime.now(java.time.ZoneId.systemDefault());
    Tally tally = new Tally(terminal);
    Monitor consent =
        new Monitor() {
          @Override
          public boolean mayDownload(URI schema) {
            if (downloadSchemas) {
              terminal.say("Downloading " + schema);
            } else {
              tally.downloadDeclined();
            }
            return downloadSchemas;
          }
        };
    Batch batch = new Batch(terminal);
    batch.run(
        routes,
        new Batch.Task() {
          @Override
          public void run(Path source, Consumer<byte[]> write) {
            AnnotationRequest request =
                AnnotationRequest.ofFile(source).withMode(mode).withTime(now).withMonitor(consent);
            AnnotationResult result = annotator.annotate(scope.apply(request));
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
    tally.summarise(mode, batch.summary());
    if (report != null) {
      report.write();
    }
    return batch.exitStatus();
  }

  private UnaryOperator<AnnotationRequest> scope() {
    if (select != null && lines != null) {
      throw new WrongUsage("Give either --select or --lines, not both.");
    }
    if (select != null) {
      String xpath = select;
      try {
        new XPath().compile(xpath, "--select", 0);
      } catch (InputException e) {
        throw new WrongUsage(String.valueOf(e.getMessage()));
      }
      return request -> request.withXPath(xpath);
    }
    return lines == null ? request -> request : range(lines);
  }

  private static UnaryOperator<AnnotationRequest> range(String lines) {
    Matcher range = LINES.matcher(lines);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first <= last) {
        return request -> request.withLines(first, last);
      }
    }
    throw new WrongUsage("--lines takes a range such as 12-40, not \"" + lines + "\".");
  }
}
