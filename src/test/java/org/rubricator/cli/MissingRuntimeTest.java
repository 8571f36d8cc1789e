package org.rubricator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubricator.TinyModels;

/** The native library loads once in a process, so its failure needs a process of its own. */
class MissingRuntimeTest {
  @TempDir Path folder;

  private String run(int status, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Donnxruntime.native.path=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isEqualTo(status);
    return said;
  }

  @Test
  void saysSoOnceAndGoesOnWithTheOtherDetectors() throws Exception {
    Files.writeString(folder.resolve(System.mapLibraryName("onnxruntime")), "no library");
    TinyModels.gliner(folder.resolve("tiny"), "span", 384);
    for (String name : List.of("a.xml", "b.xml")) {
      Files.writeString(
          folder.resolve(name),
          "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body><p>Karl, 3 May"
              + " 1821</p></body></text></TEI>");
    }
    assertThat(
            run(
                0,
                "annotate",
                "a.xml",
                "b.xml",
                "--in-place",
                "--extra-model=tiny",
                "--detectors=gliner,dates"))
        .containsOnlyOnce("ONNX Runtime, which runs the models, does not load")
        .contains("2 tags (date 2)");
    assertThat(run(1, "doctor", "--home=.")).contains("does not load", "3 May 1821: date");
  }
}
