import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Copies ONNX Runtime's jar without its debug files, which are two thirds of it. The zip file
 * system keeps the other entries compressed as they are, where Maven's archivers would take a
 * minute.
 */
final class StripDebugFiles {
  public static void main(String[] arguments) throws IOException {
    Path target = Path.of(arguments[1]);
    if (Files.exists(target)) {
      return;
    }
    Path draft = Files.createDirectories(target.getParent()).resolveSibling("onnxruntime.tmp");
    Files.copy(Path.of(arguments[0]), draft, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem jar = FileSystems.newFileSystem(draft);
        Stream<Path> entries = Files.walk(jar.getPath("/"))) {
      for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
        if (entry.toString().matches(".*\\.(pdb|dSYM(/.*)?)")) {
          Files.delete(entry);
        }
      }
    }
    Files.move(draft, target);
  }
}
