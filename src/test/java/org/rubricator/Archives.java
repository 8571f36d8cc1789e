package org.rubricator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The archives that {@code mvn package} has built. */
public final class Archives {
  public static final String VERSION = System.getProperty("rubricator.version");
  public static final Path TARGET = Path.of(System.getProperty("rubricator.target"));

  private Archives() {}

  public static Path built(String product) {
    return TARGET.resolve("rubricator-" + product + "-" + VERSION + ".zip");
  }

  public static List<String> files(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  /** Keeps the permissions, where the file system has them. */
  public static void unpack(Path archive, Path folder) throws IOException {
    try (var zip =
        java.nio.file.FileSystems.newFileSystem(
            archive, Map.of("enablePosixFileAttributes", true))) {
      for (String name : files(archive)) {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.copy(zip.getPath(name), file);
        file.toFile()
            .setExecutable(
                Files.getPosixFilePermissions(zip.getPath(name))
                    .contains(java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE));
      }
    }
  }
}
