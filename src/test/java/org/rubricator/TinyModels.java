package org.rubricator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Model folders made of the files that {@code training/fixtures} writes. */
public final class TinyModels {
  public static final Path FILES = Path.of("src/test/resources/org/rubricator/transformer");

  private TinyModels() {}

  /** {@code graph} is span, nuner, roles_first or roles_last. */
  public static Path gliner(Path folder, String graph, int mostWords) throws IOException {
    String config =
        "{\"max_width\": %d, \"max_len\": %d}".formatted(graph.equals("nuner") ? 1 : 4, mostWords);
    return export(folder, graph, "unigram", "gliner_config.json", config);
  }

  public static Path classifier(Path folder) throws IOException {
    String config =
        """
        {"max_position_embeddings": 24, "id2label": {"0": "O", "1": "B-PER", "2": "I-PER",
         "3": "B-LOC", "4": "E-LOC", "5": "S-LOC", "6": "B-MISC"}}
        """;
    return export(folder, "classifier", "wordpiece", "config.json", config);
  }

  private static Path export(
      Path folder, String graph, String tokenizer, String configName, String config)
      throws IOException {
    Files.createDirectories(folder.resolve("onnx"));
    Files.copy(FILES.resolve(graph + ".onnx"), folder.resolve("onnx/model.onnx"));
    Files.copy(FILES.resolve(tokenizer + ".json"), folder.resolve("tokenizer.json"));
    Files.writeString(folder.resolve(configName), config);
    return folder;
  }
}
