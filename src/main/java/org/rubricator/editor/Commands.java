package org.rubricator.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.rubricator.markup.Span;
import org.rubricator.profile.Kind;
import org.rubricator.review.Decision;

/**
 * Carries out a command on an up-to-date list, as far as the UI thread should: one that changes the
 * document comes back as work for the background.
 */
final class Commands {
  private static final double USUAL_CONFIDENCE = 0.9;

  private final Listing listing;
  private final Pending pending;
  private final Corrections corrections;
  private final Texts texts;
  private final Optional<Panel> panel;

  Commands(Listing listing, Pending pending, Engine engine, Optional<Panel> panel) {
    this.listing = listing;
    this.pending = pending;
    this.corrections = new Corrections(pending, engine);
    this.texts = engine.texts();
    this.panel = panel;
  }

  Optional<Supplier<Outcome>> run(Command command) {
    switch (command) {
      case NEXT -> listing.select(listing.selectedIndex() + 1);
      case PREVIOUS -> listing.select(listing.selectedIndex() - 1);
      case DOUBTFUL_FIRST -> listing.toggleOrder();
      case FILTER -> listing.nextFilter();
      default -> {
        return listing.selected().flatMap(row -> edit(command, row));
      }
    }
    return Optional.empty();
  }

  private Optional<Supplier<Outcome>> edit(Command command, Row row) {
    return switch (command) {
      case ACCEPT -> decide(Decision.ACCEPT, List.of(row));
      case REJECT -> decide(Decision.REJECT, List.of(row));
      case ACCEPT_SAME ->
          decide(Decision.ACCEPT, listing.all().stream().filter(row::isSameName).toList());
      case REJECT_SAME ->
          decide(Decision.REJECT, listing.all().stream().filter(row::isSameName).toList());
      case ACCEPT_ABOVE -> acceptAbove();
      case CHANGE_ELEMENT ->
          changeElement((indexOfKind(row) + 1) % pending.profile().kinds().size());
      case EDIT_ATTRIBUTES ->
          panel
              .flatMap(widgets -> widgets.askAttributes(row, fields(row)))
              .map(values -> () -> corrections.setAttributes(row, values));
      case START_LEFT, START_RIGHT, END_LEFT, END_RIGHT ->
          Optional.of(() -> corrections.move(row, Corrections.Move.valueOf(command.name())));
      case TAG_OTHERS -> Optional.of(() -> corrections.tagOthers(pending.elementOf(row)));
      default -> throw new IllegalArgumentException(command.name());
    };
  }

  Optional<Supplier<Outcome>> changeElement(int index) {
    List<Kind> kinds = pending.profile().kinds();
    return listing
        .selected()
        .filter(row -> index < kinds.size() && index != indexOfKind(row))
        .map(row -> () -> corrections.changeKind(row, kinds.get(index)));
  }

  Optional<Supplier<Outcome>> tagOthersAt(Snapshot now) {
    return Optional.of(
        () -> corrections.tagOthersAt(new Span(now.selectionStart(), now.selectionEnd())));
  }

  private Optional<Supplier<Outcome>> decide(Decision decision, List<Row> rows) {
    int next = listing.focusWithout(rows);
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(() -> corrections.decide(decision, rows, next));
  }

  /** Only listed rows: with a filter, the user has not seen the others. */
  private Optional<Supplier<Outcome>> acceptAbove() {
    OptionalDouble least =
        panel
            .map(
                widgets ->
                    widgets.askConfidence(
                        USUAL_CONFIDENCE,
                        value ->
                            texts.get(
                                "confidence.effect",
                                reaching(value).size(),
                                listing.rows().size())))
            .orElse(OptionalDouble.empty());
    return least.isEmpty()
        ? Optional.empty()
        : decide(Decision.ACCEPT, reaching(least.getAsDouble()));
  }

  // In hundredths, since a spinner's 0.7 may be 0.7000000000000001.
  private List<Row> reaching(double confidence) {
    return listing.rows().stream()
        .filter(row -> Math.round(row.confidence() * 100) >= Math.round(confidence * 100))
        .toList();
  }

  private int indexOfKind(Row row) {
    return pending.profile().kinds().stream().map(Kind::name).toList().indexOf(row.kind());
  }

  private List<Panel.Field> fields(Row row) {
    Map<String, Panel.Field> fields = new LinkedHashMap<>();
    for (Kind kind : pending.profile().kindLabelled(row.kind()).stream().toList()) {
      kind.attributes()
          .forEach(
              (name, rule) ->
                  fields.put(
                      name,
                      new Panel.Field(
                          name,
                          row.attributes().getOrDefault(name, ""),
                          rule.description(),
                          rule.values())));
      fields.keySet().removeAll(kind.fixed().keySet());
    }
    row.attributes()
        .forEach(
            (name, value) -> fields.putIfAbsent(name, new Panel.Field(name, value, "", List.of())));
    fields.keySet().removeAll(Corrections.STAMPS);
    return List.copyOf(fields.values());
  }
}
