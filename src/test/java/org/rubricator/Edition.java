package org.rubricator;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small invented edition with conventions of its own: titles inside, rs with keys, surnames,
 * ships.
 */
public record Edition(Path folder) {
  private static final List<String> SURNAMES =
      List.of("Quillon", "Varrow", "Tesmond", "Ockley", "Brindle", "Maddern", "Yarwood", "Pellew");
  private static final List<String> PLACES = List.of("Bath", "Dover", "York", "Leeds");
  private static final List<String> SHIPS =
      Stream.of("Sea", "Star", "Wind", "Sun", "Moon", "Storm", "Rain", "Snow")
          .flatMap(
              first ->
                  Stream.of("bird", "flower", "horse", "gull", "light", "song", "witch")
                      .map(first::concat))
          .toList();

  /** Writes the register, the settings, and so many tagged letters. */
  public static Edition in(Path folder, int letters) {
    String persons =
        SURNAMES.stream()
            .map(
                name ->
                    "\n  <person xml:id=\""
                        + name.toLowerCase(Locale.ROOT)
                        + "\"><persName><forename>Ann</forename> <surname>"
                        + name
                        + "</surname></persName></person>")
            .collect(Collectors.joining());
    Documents.write(
        folder, "register.xml", Documents.tei("<listPerson>" + persons + "\n</listPerson>"));
    Documents.write(folder, "rubricator.yaml", "version: 1\nregisters: register.xml\n");
    for (int number = 0; number < letters; number++) {
      Documents.write(folder, "letters/" + number + ".xml", letter(number));
    }
    return new Edition(folder);
  }

  public static String letter(int number) {
    Random random = new Random(number * 7919L);
    Supplier<String> ship =
        () -> "<name type=\"ship\">" + SHIPS.get(random.nextInt(SHIPS.size())) + "</name>";
    Function<String, String> place =
        role ->
            "<rs type=\"place\" subtype=\""
                + role
                + "\">"
                + PLACES.get(random.nextInt(PLACES.size()))
                + "</rs>";
    Supplier<String> person =
        () -> {
          String name = SURNAMES.get(random.nextInt(SURNAMES.size()));
          return "<rs type=\"person\" key=\"p:"
              + name.toLowerCase(Locale.ROOT)
              + "\">Mrs <surname>"
              + name
              + "</surname></rs>";
        };
    return Documents.tei(
        "<p>I have had a letter from "
            + person.get()
            + ", who sails on board the "
            + ship.get()
            + " from "
            + place.apply("origin")
            + " to "
            + place.apply("goal")
            + ".</p>\n"
            + "<p>We dined with "
            + person.get()
            + " and walked to "
            + place.apply("goal")
            + " in the rain.</p>\n"
            + "<p>The parcel came from "
            + place.apply("origin")
            + " on board the "
            + ship.get()
            + ", and "
            + person.get()
            + " has it now.</p>");
  }

  public Path letters() {
    return folder.resolve("letters");
  }

  public Path model() {
    return folder.resolve("rubricator-learned/names");
  }
}
