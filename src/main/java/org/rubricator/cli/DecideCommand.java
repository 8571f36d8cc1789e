package org.rubricator.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubricator.input.Message;
import org.rubricator.markup.Edit;
import org.rubricator.markup.Origin;
import org.rubricator.markup.XmlDocument;
import org.rubricator.markup.XmlFile;
import org.rubricator.review.Change;
import org.rubricator.review.Decision;
import org.rubricator.review.TrackedChanges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code accept} and {@code reject} share. */
abstract class DecideCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Decision decision;
  private int decided;
  private int pending;

  @Mixin FileOptions files = new FileOptions();

  @Option(
      names = "--min-confidence",
      paramLabel = "X",
      description =
          "The least confidence worth keeping: accept takes the suggestions that reach it, reject"
              + " those that do not. The others stay pending.")
  @Nullable Double minConfidence;

  DecideCommand(Terminal terminal, Decision decision) {
    this.terminal = terminal;
    this.decision = decision;
  }

  @Command(
      name = "accept",
      description = "Keep Rubricator's suggested tags. Other people's changes stay as they are.")
  static final class Accept extends DecideCommand {
    Accept(Terminal terminal) {
      super(terminal, Decision.ACCEPT);
    }
  }

  @Command(
      name = "reject",
      description = "Remove Rubricator's suggested tags. Other people's changes stay as they are.")
  static final class Reject extends DecideCommand {
    Reject(Terminal terminal) {
      super(terminal, Decision.REJECT);
    }
  }

  @Override
  public Integer call() {
    if (minConfidence != null && !(minConfidence >= 0 && minConfidence <= 1)) {
      throw new WrongUsage("--min-confidence takes a number from 0 to 1.");
    }
    Batch batch = new Batch(terminal);
    batch.run(files.routes(), this::decide);
    terminal.say(
        Terminal.count(decided, "suggestion")
            + (decision == Decision.ACCEPT ? " accepted in " : " rejected in ")
            + batch.summary()
            + (pending > 0 ? "; " + pending + " still pending." : "."));
    return batch.exitStatus();
  }

  private void decide(Path source, Consumer<byte[]> write) {
    XmlFile file = XmlFile.read(source);
    XmlDocument document = XmlDocument.parse(file.text(), Origin.of(source));
    TrackedChanges changes = new TrackedChanges(document);
    Decision.Result result =
        decision.apply(changes, changes.ours().stream().filter(this::isMeant).toList());
    write.accept(file.encode(Edit.apply(file.text(), result.edits())));
    result
        .obstacles()
        .forEach(
            (change, reason) ->
                terminal.say(
                    source,
                    document.lines().lineOf(change.open().start()),
                    Message.of("review.stays", reason).in(Locale.ENGLISH)));
    decided += result.decided();
    pending += changes.ours().size() - result.decided();
  }

  private boolean isMeant(Change suggestion) {
    return minConfidence == null
        || (suggestion.confidence() >= minConfidence) == (decision == Decision.ACCEPT);
  }
}
