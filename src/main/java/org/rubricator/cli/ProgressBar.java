package org.rubricator.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Shows how far a run is, by the size of its files: as a bar on a terminal, and elsewhere as a line
 * now and then.
 */
final class ProgressBar {
  private static final int WIDTH = 24;
  private static final Duration ON_TERMINAL = Duration.ofMillis(200);
  private static final Duration IN_LOG = Duration.ofSeconds(15);

  private final PrintStream err;
  private final boolean terminal;
  private final LongSupplier nanos;
  private final int files;
  private final long bytes;
  private int filesDone;
  private long bytesDone;
  private long lastShown;
  private int lengthShown;

  // The pace is taken from the first file on, since that one waits for the models to load.
  private long paceFrom;
  private long bytesBefore;

  ProgressBar(PrintStream err, boolean terminal, LongSupplier nanos, int files, long bytes) {
    this.err = err;
    this.terminal = terminal;
    this.nanos = nanos;
    this.files = files;
    this.bytes = Math.max(1, bytes);
    this.lastShown = nanos.getAsLong();
  }

  /** {@code resumed} is true for a file that an earlier run has done. */
  synchronized void advance(long size, boolean resumed) {
    long now = nanos.getAsLong();
    bytesDone += size;
    if (filesDone++ == 0 || resumed) {
      paceFrom = now;
      bytesBefore = bytesDone;
    } else if (filesDone < files
        && now - lastShown >= (terminal ? ON_TERMINAL : IN_LOG).toNanos()) {
      lastShown = now;
      show(
          (now - paceFrom)
              / 1e9
              * Math.max(0, bytes - bytesDone)
              / Math.max(1, bytesDone - bytesBefore));
    }
  }

  private void show(double secondsLeft) {
    int filled = (int) Math.min(WIDTH, WIDTH * bytesDone / bytes);
    String left =
        secondsLeft < 90 ? Math.round(secondsLeft) + " s" : Math.round(secondsLeft / 60) + " min";
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + filesDone
            + " of "
            + files
            + " files, about "
            + left
            + " left";
    clear();
    err.print(terminal ? line : line + System.lineSeparator());
    lengthShown = terminal ? line.length() : 0;
  }

  /** Before anything else is said. */
  synchronized void clear() {
    if (lengthShown > 0) {
      err.print("\r" + " ".repeat(lengthShown) + "\r");
      lengthShown = 0;
    }
  }
}
