package org.rubricator.references;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.ProfileReader;
import org.rubricator.reading.Role;
import org.rubricator.reading.Roles;
import org.rubricator.reading.Selection;
import org.rubricator.reading.TextReader;
import org.rubricator.statistics.Regime;

/** Trains the model that ships, from the files that {@code training/references/run} prepares. */
public final class ReferenceTraining {
  private static final Regime REGIME = new Regime(8, 0.07, 0.0, 0.3);
  private static final int FEWEST_USES = 3;

  private ReferenceTraining() {}

  /** Takes the folder with fields.xml, names.xml and notes.xml, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    Roles roles = ProfileReader.shipped("bibliography").orElseThrow().roles();
    Function<String, TextReader> reading =
        name -> new TextReader(XmlDocument.read(Path.of(arguments[0], name + ".xml")), roles);
    CompletableFuture<Splitter> fields =
        CompletableFuture.supplyAsync(
            () ->
                trained(
                    Reference.FIELDS,
                    FieldClues::of,
                    Reference.in(reading.apply("fields")).stream()
                        .map(one -> new Sample(one.text(), one.fields()))),
            task -> new Thread(task).start());
    Splitter names =
        trained(
            Reference.NAME_PARTS,
            NameClues::of,
            Reference.in(reading.apply("names")).stream().flatMap(Reference::nameLists));
    Splitter finder =
        trained(
            List.of("bibl"),
            FieldClues::of,
            notes(
                new TextReader(
                    reading.apply("notes").document(), roles.with(Map.of("bibl", Role.INLINE)))));
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                new GZIPOutputStream(Files.newOutputStream(Path.of(arguments[1])))))) {
      new ReferenceModel(finder, fields.join(), names, HouseStyle.USUAL).write(out);
    }
  }

  private static Splitter trained(
      List<String> labels, Function<Wording, int[][]> clues, Stream<Sample> samples) {
    Splitter whole =
        Splitter.untrained(labels, clues)
            .trainedOn(samples.toList(), REGIME, FEWEST_USES, () -> {});
    return new Splitter(labels, clues, whole.crf().coarsened(), whole.edges());
  }

  private static Stream<Sample> notes(TextReader reader) {
    return reader.read(Selection.all(reader.document())).passages().stream()
        .map(
            passage ->
                new Sample(
                    Wording.of(passage),
                    reader.document().elementAround(passage.bounds()).elements().stream()
                        .map(bibl -> passage.wordsWithin(bibl.span()))
                        .map(words -> new Field(words.start(), words.end(), "bibl", 1))
                        .toList()));
  }
}
