package org.rubricator.eclipse.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.rubricator.Prerequisites;

/** Runs other programs for the tests. */
public final class Programs {
  private Programs() {}

  /** Skips the test unless the program is on the search path. */
  public static void require(String name) {
    Prerequisites.require(exists(name), "the program " + name);
  }

  static boolean exists(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  /** Waits for the program's end, and fails with its output unless it succeeded. */
  public static void run(ProcessBuilder program) {
    try {
      Process process = program.redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue())
          .as("%s%n%s", program.command(), output)
          .isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
