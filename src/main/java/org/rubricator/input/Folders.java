package org.rubricator.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the files that a path given by the user stands for. */
public final class Folders {
  private Folders() {}

  /**
   * The path itself if it is a file; else the files below it whose names have one of the endings
   * (in lower case), sorted. Hidden files and folders, such as {@code .git}, are left out.
   */
  public static List<Path> files(Path path, String... endings) {
    if (!Files.exists(path)) {
      throw InputException.of(path, "read", new NoSuchFileException(path.toString()));
    }
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(path)) {
      collect(path, List.of(endings), new HashSet<>(), found);
    } else {
      found.add(path);
    }
    return found;
  }

  /** The same, but it is an error if a folder has files, and none with one of the endings. */
  public static List<Path> usable(Path path, String... endings) {
    List<Path> found = files(path, endings);
    if (found.isEmpty() && !files(path, "").isEmpty()) {
      throw new InputException(
          path.toString(),
          0,
          "no file in this folder ends in " + String.join(", ", endings) + ", so none is read");
    }
    return found;
  }

  private static void collect(Path folder, List<String> endings, Set<Path> seen, List<Path> found) {
    try (Stream<Path> entries = Files.list(folder)) {
      if (!seen.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          collect(entry, endings, seen, found);
        } else if (endings.stream().anyMatch(name::endsWith)) {
          found.add(entry);
        }
      }
    } catch (IOException e) {
      throw InputException.of(folder, "read", e);
    }
  }

  /** The same for every way to name one file. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notThereYet) {
      return file.toAbsolutePath().normalize();
    }
  }
}
