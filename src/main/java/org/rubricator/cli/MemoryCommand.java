package org.rubricator.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.rubricator.markup.Origin;
import org.rubricator.memory.MemoryFile;
import org.rubricator.memory.Remembered;
import org.rubricator.reading.Folding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubricator memory}. */
@Command(
    name = "memory",
    description = "Show or delete what is remembered of your reviews in a project.")
final class MemoryCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A file or folder of the project (default: this folder).")
  Path path = Path.of(".");

  @Option(
      names = "--forget",
      paramLabel = "WORDS",
      description = "Delete what is remembered of these words; may be repeated.")
  List<String> forgotten = new ArrayList<>();

  @Option(names = "--forget-all", description = "Delete everything.")
  boolean all;

  @Mixin HomeOption home = new HomeOption();

  MemoryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!Files.exists(path)) {
      throw new WrongUsage("There is no file or folder " + path + ".");
    }
    MemoryFile memory = MemoryFile.of(home.folder(), requireNonNull(Origin.ofPath(path).project()));
    if (all) {
      memory.forgetAll();
    }
    for (String words : forgotten) {
      terminal.say(
          Terminal.count(memory.forget(Folding.fold(words)), "decision")
              + " on \""
              + words
              + "\" forgotten.");
    }
    List<Remembered> remembered = Remembered.of(memory.read());
    for (Remembered one : forgotten.isEmpty() ? remembered : List.<Remembered>of()) {
      terminal
          .out()
          .printf(
              "%s\t%d accepted\t%d rejected\t%s%n",
              one.text(), one.accepted(), one.rejected(), one.effect().in(Locale.ENGLISH));
    }
    terminal.say(
        Terminal.count(remembered.size(), "name")
            + " remembered for "
            + memory.project()
            + (remembered.isEmpty() ? "." : ", in " + memory.file() + "."));
    return 0;
  }
}
