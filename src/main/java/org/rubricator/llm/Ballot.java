package org.rubricator.llm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.Guesses;
import org.rubricator.detect.Merging;
import org.rubricator.input.Message;
import org.rubricator.link.Choice;
import org.rubricator.link.Pointers;
import org.rubricator.llm.service.Service;
import org.rubricator.profile.Kind;
import org.rubricator.profile.NameType;
import org.rubricator.reading.Passage;
import org.rubricator.review.Vote;

/** Counts the models' opinions, and settles what becomes of the offline proposals. */
final class Ballot {
  private static final double AGREED = 0.8;

  /** Below what any other agreement gives, and not below the usual threshold. */
  private static final double DISPUTED = 0.55;

  private static final int LONGEST_VALUE = 200;

  private final Prompts prompts;
  private final Voting voting;
  private final LlmStage.Findings findings;
  private final List<Voter> voters = new ArrayList<>();

  private record Voter(
      Service service,
      Map<Passage, List<Piece>> answered,
      Map<Passage, Map<Merging.Identity, Candidate>> spans) {
    boolean hasAnswered(Candidate span) {
      return answered.getOrDefault(span.passage(), List.of()).stream()
          .anyMatch(piece -> piece.holds(span));
    }

    Optional<Candidate> same(Candidate span) {
      return Optional.ofNullable(
          spans.getOrDefault(span.passage(), Map.of()).get(Merging.Identity.of(span)));
    }

    Vote on(Candidate span) {
      Optional<Candidate> own =
          same(span)
              .or(
                  () ->
                      spans.getOrDefault(span.passage(), Map.of()).values().stream()
                          .filter(one -> one.start() < span.end() && span.start() < one.end())
                          .findFirst());
      return own.map(
              one -> new Vote(service.name(), one.kind().name(), one.text(), one.attributes()))
          .orElse(new Vote(service.name(), "", "", Map.of()));
    }
  }

  Ballot(Prompts prompts, Voting voting, LlmStage.Findings findings) {
    this.prompts = prompts;
    this.voting = voting;
    this.findings = findings;
  }

  void add(Service service, Opinion opinion) {
    // An extraction model has seen no proposal, so its silence is no objection.
    if (!service.text("capability").equals("extraction")) {
      opinion
          .answered()
          .forEach(
              piece ->
                  findings
                      .judged()
                      .computeIfAbsent(piece.passage(), unused -> new BitSet())
                      .set(piece.start(), piece.end()));
    }
    Map<Passage, Map<Merging.Identity, Candidate>> spans = new LinkedHashMap<>();
    opinion.located().stream()
        .sorted(Comparator.comparing(Located::fuzzy))
        .map(this::candidate)
        .forEach(
            one ->
                spans
                    .computeIfAbsent(one.passage(), unused -> new LinkedHashMap<>())
                    .putIfAbsent(Merging.Identity.of(one), one));
    voters.add(
        new Voter(
            service,
            opinion.answered().stream().collect(Collectors.groupingBy(Piece::passage)),
            spans));
  }

  private Candidate candidate(Located located) {
    Piece piece = located.piece();
    Candidate span =
        new Candidate(
            piece.passage(),
            piece.start() + located.span().start(),
            piece.start() + located.span().end(),
            located.kind(),
            Map.of(),
            AGREED,
            located.fuzzy() ? LlmStage.FUZZY : LlmStage.SOURCE);
    Map<String, String> attributes = new LinkedHashMap<>();
    Kind kind = located.kind();
    located
        .attributes()
        .forEach(
            (written, value) -> {
              String name = written.replaceFirst("^@", "");
              if (Pointers.ATTRIBUTES.contains(name)) {
                offered(piece, kind, value)
                    .ifPresentOrElse(
                        attributes::putAll, () -> refuse(span, name, value, "reason.notOffered"));
              } else if (kind.type() == NameType.DATE && !Dating.isSound(name, value.strip())) {
                refuse(span, name, value, "reason.noDate");
              } else if (kind.attributes().containsKey(name) && value.length() <= LONGEST_VALUE) {
                attributes.put(name, value.strip());
              } else if (!value.equals(kind.fixed().get(name))) {
                refuse(span, name, value, "reason.unlisted");
              }
            });
    return span.withAttributes(attributes);
  }

  private void refuse(Candidate span, String name, String value, String reason) {
    findings
        .refused()
        .add(
            Map.entry(
                span,
                Message.of(
                    "reason.attribute", shortened(name), shortened(value), Message.of(reason))));
  }

  /** A model's words, made harmless for a terminal. */
  static String shortened(String words) {
    return words.substring(0, Math.min(words.length(), 60)).replaceAll("\\p{Cc}", "?");
  }

  private Optional<Map<String, String>> offered(Piece piece, Kind kind, String id) {
    return prompts.proposalsIn(piece).stream()
        .filter(one -> one.found().kind().type() == kind.type())
        .flatMap(one -> one.choices().stream())
        .filter(choice -> Proposal.idOf(choice).equals(id.strip()))
        .map(Choice::pointer)
        .findFirst();
  }

  /** Fills in the findings. */
  void count(List<Proposal> proposals) {
    Map<Merging.Identity, Candidate> named = new LinkedHashMap<>();
    voters.forEach(
        voter -> voter.spans().values().forEach(spans -> spans.forEach(named::putIfAbsent)));
    Map<Merging.Identity, Candidate> carried = new LinkedHashMap<>();
    named.forEach(
        (identity, span) -> decide(span, false).ifPresent(one -> carried.put(identity, one)));
    if (voting == Voting.MAJORITY) {
      settleBoundaries(proposals, carried);
    }
    for (Proposal proposal : proposals) {
      Candidate found = proposal.found();
      Merging.Identity identity = Merging.Identity.of(found);

      if (carried.containsKey(identity)) {
        carried.put(identity, confirmed(found, carried.get(identity)));
      } else if (findings.isJudged(found) && !Guesses.isByUser(found)) {
        findings.dropped().add(found);
      } else {
        findings.kept().add(found);
      }
    }
    findings.kept().addAll(carried.values());
  }

  /**
   * Where most models see something and differ on its ends, one span is suggested: the proposed
   * one, if any is.
   */
  private void settleBoundaries(
      List<Proposal> proposals, Map<Merging.Identity, Candidate> carried) {
    Set<Merging.Identity> proposed =
        proposals.stream().map(one -> Merging.Identity.of(one.found())).collect(Collectors.toSet());
    for (Candidate span :
        findings.outvoted().keySet().stream()
            .sorted(Comparator.comparing(one -> !proposed.contains(Merging.Identity.of(one))))
            .toList()) {
      if (carried.values().stream()
          .noneMatch(
              one ->
                  one.passage().equals(span.passage())
                      && one.start() < span.end()
                      && span.start() < one.end())) {
        decide(span, true)
            .ifPresent(
                one -> {
                  carried.put(Merging.Identity.of(span), one);
                  findings.outvoted().remove(span);
                });
      }
    }
  }

  private Optional<Candidate> decide(Candidate span, boolean whateverItsEnds) {
    List<Voter> heard =
        voters.stream()
            .filter(voter -> voter.hasAnswered(span) || voter.same(span).isPresent())
            .toList();
    List<Candidate> ayes = heard.stream().flatMap(voter -> voter.same(span).stream()).toList();
    if (!voting.carries(
        heard.stream()
            .map(
                voter ->
                    whateverItsEnds
                        ? !voter.on(span).kind().isEmpty()
                        : voter.same(span).isPresent())
            .toList())) {
      findings.outvoted().put(span, Message.of("reason.outvoted", ayes.size(), heard.size()));
      return Optional.empty();
    }
    Map<String, String> attributes =
        ayes.stream()
            .map(Candidate::attributes)
            .max(
                Comparator.comparingLong(
                    (Map<String, String> one) ->
                        voting == Voting.PRIORITY
                            ? 0
                            : ayes.stream().filter(aye -> aye.attributes().equals(one)).count()))
            .orElseThrow();
    List<Vote> votes =
        heard.size() < 2 ? List.of() : heard.stream().map(voter -> voter.on(span)).toList();
    boolean fuzzy = ayes.stream().allMatch(aye -> aye.source().equals(LlmStage.FUZZY));
    double confidence = fuzzy || ayes.size() < heard.size() ? DISPUTED : AGREED;
    return Optional.of(
        new Candidate(
            span.passage(),
            span.start(),
            span.end(),
            span.kind(),
            attributes,
            confidence,
            fuzzy ? LlmStage.FUZZY : LlmStage.SOURCE,
            votes));
  }

  /**
   * The model's attributes correct the detector's, and a rule's correct the model's. Doubt among
   * the models stays.
   */
  private static Candidate confirmed(Candidate offline, Candidate ofModels) {
    Map<String, String> attributes =
        Merging.attributesOf(
            Guesses.isByRule(offline) ? List.of(offline, ofModels) : List.of(ofModels, offline));
    double confidence =
        Vote.differ(ofModels.votes())
            ? ofModels.confidence()
            : Merging.merge(List.of(offline, ofModels)).get(0).confidence();
    return new Candidate(
        offline.passage(),
        offline.start(),
        offline.end(),
        offline.kind(),
        attributes,
        confidence,
        offline.source() + "+" + ofModels.source(),
        ofModels.votes());
  }
}
