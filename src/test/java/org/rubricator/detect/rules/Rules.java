package org.rubricator.detect.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.Found;
import org.rubricator.profile.Profile;

/** Runs rules, given as the text of a file, on a body. */
record Rules(Path folder) {
  RuleDetector read(String fileName, String content) throws IOException {
    return RuleDetector.read(
        List.of(Files.writeString(folder.resolve(fileName), content)), Profile.names());
  }

  /** Each find as "kind:text", followed by its attributes if it has any. */
  List<String> find(String fileName, String content, String body) throws IOException {
    return describe(Found.by(read(fileName, content), Found.tei("", "", body)));
  }

  static List<String> describe(List<Candidate> found) {
    return found.stream()
        .map(
            one ->
                one.kind().name()
                    + ":"
                    + one.text()
                    + (one.attributes().isEmpty() ? "" : " " + one.attributes()))
        .toList();
  }
}
