package org.rubricator.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Detector;
import org.rubricator.detect.Guesses;
import org.rubricator.detect.Mention;
import org.rubricator.detect.Mentions;
import org.rubricator.detect.Merging;
import org.rubricator.detect.register.RegisterDetector;
import org.rubricator.link.Directories;
import org.rubricator.reading.Passage;

/**
 * The general detectors, as a learned model consults them. They are told only of the header's tags,
 * so that they say the same of a text before and after it is tagged.
 */
public record Advisers(
    List<Detector> detectors, RegisterDetector registers, Directories.Shelf shelf) {
  private static final double LIKELY = 0.5;

  /** The advisers at work on one document. */
  final class Consultation {
    private final DetectionContext context;
    private final Directories directories;
    private final List<Mention> header;

    private Consultation(DetectionContext context) {
      this.context = context;
      this.directories = shelf.of(registers, context.document(), context.reader().roles());
      this.header = Mentions.inHeader(context.reader(), context.profile());
    }

    Directories directories() {
      return directories;
    }

    /** One for each passage. */
    List<Excerpt> excerpts(List<Passage> passages) {
      DetectionContext blind = context.knowingOnly(header);
      List<Detector.Search> searches = detectors.stream().map(one -> one.open(blind)).toList();
      List<Candidate> found = new ArrayList<>();
      searches.forEach(search -> found.addAll(search.find(passages)));
      Set<Merging.Identity> known =
          found.stream().map(Merging.Identity::of).collect(Collectors.toSet());
      List<Candidate> likely =
          Merging.merge(found).stream().filter(one -> one.confidence() >= LIKELY).toList();
      for (Detector.Search search : searches) {
        search.findAgain(passages, likely).stream()
            .filter(one -> known.add(Merging.Identity.of(one)))
            .forEach(found::add);
      }
      Map<Passage, List<Candidate>> byPassage =
          Guesses.harmonise(found).stream().collect(Collectors.groupingBy(Candidate::passage));
      Wordlist words = new Wordlist(directories, header, passages, found);
      return passages.stream()
          .map(
              one ->
                  Excerpt.of(one, byPassage.getOrDefault(one, List.of()), words, context.reader()))
          .toList();
    }
  }

  Consultation consult(DetectionContext context) {
    return new Consultation(context);
  }
}
