package org.rubricator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubricator.Archives;
import org.rubricator.Judge;
import org.rubricator.Prerequisites;

/** The command line's archive, unpacked far from the build. */
class CommandLineArchiveIT {
  @Test
  void itAnnotatesItsOwnExample(@TempDir Path folder) throws IOException {
    Prerequisites.require(Judge.isInstalled("sh"), "a POSIX shell");
    Archives.unpack(Archives.built("cli"), folder.resolve("my tools"));
    Path home = folder.resolve("my tools/rubricator-" + Archives.VERSION);

    Judge.run(
        home.resolve("rubricator"),
        "annotate",
        home.resolve("examples/letter.xml"),
        "--select",
        "//body",
        "--out",
        folder.resolve("out"));

    assertThat(folder.resolve("out/letter.xml"))
        .content(UTF_8)
        .contains("oxy_insert_start", "<persName");
    assertThat(home.resolve("rubricator.cmd")).content().contains("\r\n");
    assertThat(
            Stream.of("LICENSE", "licences/NOTICE.txt", "README.md", "docs/command-line.md")
                .map(home::resolve))
        .allMatch(Files::isRegularFile);
    assertThat(Archives.files(home.resolve("rubricator.jar")))
        .noneMatch(name -> name.matches("ro/.*|org/rubricator/(oxygen|eclipse|swing)/.*"));
  }
}
