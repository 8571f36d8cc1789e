package org.rubricator.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Detector;
import org.rubricator.detect.Merging;
import org.rubricator.profile.Kind;
import org.rubricator.profile.Profile;
import org.rubricator.reading.Passage;

/** Tags as the edition does. It takes the place of its advisers. */
public record LearnedDetector(EditionModel model, Advisers advisers, Profile general)
    implements Detector {
  public static final String NAME = "learned";

  /** Words that the document has tagged elsewhere are suggested from this confidence on. */
  private static final double ECHOED_FROM = 0.2;

  private static final double ECHO = 0.55;

  @Override
  public Search open(DetectionContext context) {
    return new LearnedSearch(context);
  }

  private final class LearnedSearch implements Search {
    private final DetectionContext context;
    private final Map<String, Kind> kinds;
    private final Map<Passage, Excerpt> excerpts = new HashMap<>();
    private final Set<List<String>> tagged = new HashSet<>();
    private final List<Candidate> doubtful = new ArrayList<>();

    LearnedSearch(DetectionContext context) {
      this.context = context;
      this.kinds =
          context.profile().kinds().stream().collect(Collectors.toMap(Kind::name, kind -> kind));
      context.mentions().forEach(one -> tagged.add(List.of(one.kind().name(), one.text())));
    }

    @Override
    public List<Candidate> find(List<Passage> passages) {
      // The advisers see what they saw in training: no kinds but the profile's own.
      List<Excerpt> read =
          advisers
              .consult(
                  new DetectionContext(
                      context.reader(),
                      general,
                      List.of(),
                      context.warnings(),
                      context.checkpoint()))
              .excerpts(passages);
      List<Candidate> found = new ArrayList<>();
      for (int at = 0; at < passages.size(); at++) {
        context.checkpoint().run();
        excerpts.put(passages.get(at), read.get(at));
        found.addAll(candidates(passages.get(at), read.get(at), model.tag(read.get(at))));
      }
      found.removeIf(one -> one.confidence() < ECHOED_FROM);
      found.stream().filter(one -> one.confidence() < ECHO).forEach(doubtful::add);
      List<Candidate> echoes = echoes();
      Set<Merging.Identity> echoed =
          echoes.stream().map(Merging.Identity::of).collect(Collectors.toSet());
      found.removeIf(one -> echoed.contains(Merging.Identity.of(one)));
      found.addAll(echoes);
      return found;
    }

    private List<Candidate> candidates(Passage passage, Excerpt excerpt, List<Guess> guesses) {
      List<Candidate> found = new ArrayList<>();
      for (Guess guess : guesses) {
        Kind kind = kinds.get(guess.kind());
        if (kind != null) {
          Map<String, String> attributes =
              excerpt.advisedAttributes(guess.start(), guess.end(), guess.kind());
          Candidate plain =
              new Candidate(
                  passage, guess.start(), guess.end(), kind, attributes, guess.probability(), NAME);
          found.add(model.details.complete(plain, excerpt, Conventions.respells(general)));
        }
      }
      return found;
    }

    private List<Candidate> echoes() {
      Predicate<Candidate> isEcho = one -> tagged.contains(List.of(one.kind().name(), one.text()));
      List<Candidate> echoes =
          doubtful.stream()
              .filter(isEcho)
              .map(
                  one ->
                      new Candidate(
                          one.passage(),
                          one.start(),
                          one.end(),
                          one.kind(),
                          one.attributes(),
                          ECHO,
                          NAME))
              .toList();
      doubtful.removeIf(isEcho);
      return echoes;
    }

    @Override
    public List<Candidate> findAgain(List<Passage> passages, List<Candidate> justPlaced) {
      justPlaced.forEach(one -> tagged.add(List.of(one.kind().name(), one.text())));
      List<Candidate> found = new ArrayList<>(echoes());
      for (Candidate name : justPlaced) {
        Excerpt excerpt = excerpts.get(name.passage());
        Convention convention = model.details.conventions().kinds().get(name.kind().name());
        if (excerpt != null && convention != null && !convention.parts().isEmpty()) {
          List<Guess> parts =
              model.parts.within(excerpt, name.start(), name.end(), name.kind().name()).stream()
                  .filter(part -> convention.parts().contains(part.kind()))
                  .map(
                      part ->
                          new Guess(
                              part.start(),
                              part.end(),
                              part.kind(),
                              Math.min(part.probability(), name.confidence())))
                  .toList();
          found.addAll(candidates(name.passage(), excerpt, parts));
        }
      }
      return found;
    }
  }
}
