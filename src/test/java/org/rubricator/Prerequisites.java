package org.rubricator;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Skips a test whose material is absent; with {@code -Drubricator.requireAll=true}, fails it. */
public final class Prerequisites {
  private Prerequisites() {}

  /** The folder beside the project with the editions, the TEI schema and the judge. */
  public static Path shared() {
    Path shared = Path.of("..", "shared").toAbsolutePath().normalize();
    require(Files.isRegularFile(shared.resolve("schema/tei_all.rng")), "the folder ../shared");
    return shared;
  }

  public static Path teiAll() {
    return shared().resolve("schema/tei_all.rng");
  }

  public static void require(boolean present, String what) {
    if (!present) {
      String message = "This test needs " + what + ".";
      if (Boolean.getBoolean("rubricator.requireAll")) {
        throw new AssertionError(message);
      }
      System.out.println("Skipped. " + message);
      Assumptions.abort(message);
    }
  }
}
