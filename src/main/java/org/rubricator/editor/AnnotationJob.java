package org.rubricator.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rubricator.AnnotationRequest;
import org.rubricator.AnnotationResult;
import org.rubricator.Annotator;
import org.rubricator.Finding;
import org.rubricator.Insertion;
import org.rubricator.Monitor;
import org.rubricator.Notice;
import org.rubricator.RubricatorException;
import org.rubricator.Settings;
import org.rubricator.Suggestion;
import org.rubricator.markup.Edit;
import org.rubricator.markup.Span;

/**
 * One "Annotate selection". The host takes a snapshot and from then on reports each edit, calls
 * {@link #run} in the background, and then {@link #land} on its UI thread.
 */
public final class AnnotationJob {
  private final Annotator annotator;
  private final Snapshot snapshot;
  private final Settings preferences;
  private final Monitor monitor;
  private final Typing typing = new Typing();
  private volatile @Nullable AnnotationResult result;

  public AnnotationJob(
      Annotator annotator, Snapshot snapshot, Settings preferences, Monitor monitor) {
    this.annotator = annotator;
    this.snapshot = snapshot;
    this.preferences = preferences;
    this.monitor = monitor;
  }

  /** Throws {@link RubricatorException} for bad input, and a {@code CancellationException}. */
  public void run() {
    result =
        annotator.annotate(
            request(snapshot.text())
                .withSelection(snapshot.selectionStart(), snapshot.selectionEnd())
                .withMonitor(monitor));
  }

  public void documentChanged(int offset, int removedLength, int insertedLength) {
    typing.record(offset, removedLength, insertedLength);
  }

  /** Fits the suggestions to the text as it is now, without those whose words were edited. */
  public Landing land(String currentText) {
    AnnotationResult found = requireNonNull(result, "the job has not run");
    List<Notice> notices = new ArrayList<>(shown(found));
    if (currentText.equals(snapshot.text())) {
      return landing(found, 0, notices);
    }
    List<Finding> intact = new ArrayList<>();
    for (Suggestion one : found.suggestions()) {
      typing
          .follow(new Span(one.start(), one.end()), snapshot.text(), currentText)
          .ifPresentOrElse(
              now ->
                  intact.add(
                      new Finding(
                          now.start(),
                          now.end(),
                          one.kind(),
                          one.attributes(),
                          one.confidence(),
                          one.source())),
              () -> notices.add(overtaken(one)));
    }
    int overtaken = found.suggestions().size() - intact.size();
    try {
      // The markup around an untouched name may be new, so it is placed and validated afresh.
      AnnotationResult again = annotator.annotate(request(currentText).withFindings(intact));
      shown(again).stream().filter(notice -> !notice.text().isEmpty()).forEach(notices::add);
      return landing(again, overtaken, notices);
    } catch (RubricatorException halfTyped) {
      List<Edit> shifted = shifted(found, currentText);
      return new Landing(shifted, intact.size(), overtaken, notices, false);
    }
  }

  /** For a text that is not well-formed just now, as when a tag is half typed. */
  private List<Edit> shifted(AnnotationResult found, String currentText) {
    List<Edit> edits = new ArrayList<>();
    Iterator<Suggestion> upcoming = found.suggestions().iterator();
    Deque<Optional<Span>> open = new ArrayDeque<>();
    for (Insertion insertion : found.insertions()) {
      if (insertion.text().startsWith("</")) {
        open.pop().ifPresent(now -> edits.add(Edit.insert(now.end(), insertion.text())));
      } else {
        Suggestion one = upcoming.next();
        open.push(typing.follow(new Span(one.start(), one.end()), snapshot.text(), currentText));
        open.element().ifPresent(now -> edits.add(Edit.insert(now.start(), insertion.text())));
      }
    }
    return edits;
  }

  private AnnotationRequest request(String text) {
    AnnotationRequest request = AnnotationRequest.ofText(text).withPreferences(preferences);
    if (snapshot.file() != null) {
      request = request.withLocation(snapshot.file());
    }
    return snapshot.encoding() == null ? request : request.withEncoding(snapshot.encoding());
  }

  private static List<Notice> shown(AnnotationResult result) {
    return result.notices().stream()
        .filter(notice -> notice.kind() != Notice.Kind.SKIPPED)
        .toList();
  }

  private static Notice overtaken(Suggestion one) {
    return new Notice(
        Notice.Kind.NOT_PLACED,
        one.line(),
        one.text(),
        "\"%s\" was not tagged as %s: its text was edited meanwhile"
            .formatted(one.text(), one.kind()));
  }

  private static Landing landing(AnnotationResult result, int overtaken, List<Notice> notices) {
    List<Edit> edits =
        result.insertions().stream().map(one -> Edit.insert(one.offset(), one.text())).toList();
    return new Landing(
        edits, result.suggestions().size(), overtaken, notices, result.isValidated());
  }
}
