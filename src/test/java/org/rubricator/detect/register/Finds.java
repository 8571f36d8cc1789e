package org.rubricator.detect.register;

import java.util.List;
import java.util.stream.Collectors;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.Found;
import org.rubricator.reading.Roles;

/** Describes what the register detector would tag at the usual threshold. */
final class Finds {
  static final RegisterDetector WITHOUT_REGISTER =
      new RegisterDetector(Register.read(List.of(), Roles.tei()));

  private Finds() {}

  static String in(String header, String language, String body) {
    return describe(Found.by(WITHOUT_REGISTER, Found.tei(header, language, "<p>" + body + "</p>")));
  }

  /** "Ulm=#ulm; Berg": each text, with its pointers if it has any. */
  static String describe(List<Candidate> found) {
    return found.stream()
        .filter(one -> one.confidence() >= 0.5)
        .map(
            one ->
                one.text()
                    + (one.attributes().isEmpty()
                        ? ""
                        : "=" + String.join("+", one.attributes().values())))
        .collect(Collectors.joining("; "));
  }
}
