package org.rubricator.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubricator.RubricatorException;
import org.rubricator.input.AtomicFile;
import org.rubricator.input.InputException;
import org.rubricator.input.TextFile;
import org.rubricator.models.DownloadFailure;

/** Takes files one by one, so that one that fails is reported and costs no other. */
final class Batch {
  private final Terminal terminal;
  private final Set<String> told = new HashSet<>();
  private final boolean stopsAtFailure;
  private int done;
  private int failed;

  /** The work on one file. */
  interface Task {
    /**
     * Hands the new content to {@code write}; what it says afterwards is true of a written file.
     */
    void run(Path source, Consumer<byte[]> write);

    default void failed(Path source, String message) {}
  }

  Batch(Terminal terminal) {
    this(terminal, false);
  }

  Batch(Terminal terminal, boolean stopsAtFailure) {
    this.stopsAtFailure = stopsAtFailure;
    this.terminal = terminal;
  }

  void run(List<FileOptions.Route> routes, Task task) {
    for (FileOptions.Route route : routes) {
      try {
        byte[] before =
            route.source().equals(route.target()) ? TextFile.bytesOf(route.source()) : null;
        task.run(route.source(), content -> write(route, before, content));
        done++;
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        failed++;
        boolean namesFile = e instanceof InputException || e instanceof RubricatorException;
        String message = (namesFile ? "" : route.source() + ": ") + explain(e);
        task.failed(route.source(), message);
        // A broken schema or rules file is the same fault for every document.
        if (told.add(message)) {
          terminal.say(message);
        }
        if (stopsAtFailure) {
          terminal.say("Stopped, as --on-error asks.");
          return;
        }
      }
    }
  }

  private void write(FileOptions.Route route, byte @Nullable [] before, byte[] content) {
    Path target = route.target();
    if (target == null) {
      terminal.result(content);
    } else if (before == null) {
      AtomicFile.writeCopy(target, content);
    } else if (!Arrays.equals(before, TextFile.bytesOf(target))) {
      throw new InputException(
          target.toString(), 0, "was changed by another program meanwhile, and is left as it is");
    } else if (!Arrays.equals(before, content)) {
      AtomicFile.write(target, content);
    }
  }

  static String explain(Throwable failure) {
    if (failure instanceof InputException
        || failure instanceof RubricatorException
        || failure instanceof DownloadFailure
        || failure instanceof WrongUsage) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more, for instance with RUBRICATOR_OPTS=-Xmx4g";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "a fault in Rubricator; please report it: "
        + failure
        + (trace.length > 0 ? " in " + trace[0] : "");
  }

  /** Such as "3 files", or "3 files; 1 failed and was not written". */
  String summary() {
    String failures =
        "; " + failed + (failed == 1 ? " failed and was" : " failed and were") + " not written";
    return Terminal.count(done, "file") + (failed > 0 ? failures : "");
  }

  int exitStatus() {
    return failed > 0 ? 1 : 0;
  }
}
