package org.rubricator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubricator.Documents;

/** What a new user gets slightly wrong either works, or is named. */
class MistakesTest {
  private static final String LETTER = Documents.tei("<p>In Kiel on 3 May 1871.</p>");

  @TempDir Path folder;
  private Path letter;

  @BeforeEach
  void writeTheLetter() {
    letter = Documents.write(folder, "letters/a.xml", LETTER);
  }

  private Run annotate(Object... more) {
    return Run.of(Stream.concat(Stream.of("annotate", letter), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rubricator.yaml", "rubricator.yml", "rubricator.yaml.txt"})
  void settingsUnderANearNameCount(String name) {
    Documents.write(folder, name, "reviewer: Clerk");
    assertThat(annotate().text()).contains("author=\"Clerk\"");
  }

  @Test
  void aFolderWithNothingReadableFailsTheCheck() {
    Path list = Documents.write(folder, "lists/names.txt", "Kiel");
    for (String option : new String[] {"--rules", "--registers"}) {
      Run run = annotate("--check", option, list.getParent());
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("lists: no file in this folder ends in");
    }
  }

  @Test
  void aNameListIsNoRegister() {
    assertThat(annotate("--registers", Documents.write(folder, "places.csv", "Kiel")).err())
        .contains("with --rules");
  }

  @Test
  void aMistypedHeadingOrValueGetsAHint() {
    Path list =
        Documents.write(folder, "n.csv", "name,label,idd,varients,note\nKiel,place,#k,Kyl,x\n");
    assertThat(annotate("--rules", list).err())
        .contains("\"idd\" is ignored; did you mean \"id\"?", "did you mean \"variants\"?")
        .doesNotContain("\"note\"");
    assertThat(annotate("--mode", "trackd").err()).contains("did you mean \"tracked\"?");
  }

  @Test
  void aReportThatCannotBeMadeStopsTheRunBeforeAnyChange() {
    assertThat(annotate("--in-place", "--report", folder.resolve("r.xlsx")).status()).isEqualTo(2);
    assertThat(annotate("--in-place", "--report", letter.resolve("r.html")).status()).isEqualTo(2);
    assertThat(letter).hasContent(LETTER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.html", "r.csv", "r.json"})
  void aSecondRunTellsOfWhatIsStillPending(String name) {
    Object[] options = {"--in-place", "--detectors", "dates", "--report", folder.resolve(name)};
    assertThat(annotate(options).err()).doesNotContain("pending");
    assertThat(annotate(options).err()).contains("earlier runs, and not counted: 1 suggestion.");
    assertThat(folder.resolve(name)).content().containsPattern("pending[^\\n\\d]*1\\b");
  }

  @Test
  void aMistypedNamespaceIsNamed() {
    Documents.write(
        folder, "letters/a.xml", LETTER.replace("http://www.tei-c", "https://www.tei-c"));
    assertThat(annotate().err()).contains("did you mean http://www.tei-c.org/ns/1.0?");
  }

  @Test
  void otherXmlIsTaggedOnlyIfTheSchemaIsItsOwn() {
    Path schema =
        Documents.write(
            folder,
            "s.rnc",
            "element diary { element p { (text | element date { attribute * { text }*, text })* }"
                + " }");
    String content = "<p>On 3 May 1871.</p>";
    Documents.write(folder, "letters/a.xml", "<project>" + content + "</project>");
    Run run = annotate("--schema", schema, "--mode", "direct");
    assertThat(run.text()).isEqualTo("<project>" + content + "</project>");
    assertThat(run.err()).contains("not TEI");
    Documents.write(folder, "letters/a.xml", "<diary>" + content + "</diary>");
    assertThat(annotate("--schema", schema, "--mode", "direct").text()).contains("<date when=");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../lists/persons.xml", ""})
  void aSecondRegisterIsPointedToAsTheFirstIs(String persons) {
    Documents.write(
        folder,
        "lists/persons.xml",
        Documents.tei(
            "<listPerson><person xml:id='ada'><persName>Ada Roe</persName></person></listPerson>"));
    Documents.write(
        folder,
        "lists/places.xml",
        Documents.tei(
            "<listPlace><place xml:id='kiel'><placeName>Kiel</placeName></place></listPlace>"));
    Documents.write(
        folder,
        "letters/a.xml",
        Documents.tei(
            "<p><persName ref='" + persons + "#ada'>Ada Roe</persName> lives in Kiel.</p>"));
    assertThat(annotate("--registers", folder.resolve("lists"), "--mode", "direct").text())
        .contains("<placeName ref=\"" + persons.replace("persons", "places") + "#kiel\">");
  }
}
