package org.rubricator.editor;

import org.jspecify.annotations.Nullable;
import org.rubricator.input.InputException;

/**
 * A document's suggestions, read anew in the background.
 *
 * @param pending null if the document cannot be read just now
 * @param failure why not; or else why the last decisions could not be remembered, if so
 */
record Rebuilt(@Nullable Pending pending, @Nullable String failure) {
  static Rebuilt of(Snapshot snapshot, Engine engine, Remembering remembering) {
    Pending pending;
    try {
      pending = new Pending(snapshot, engine);
    } catch (InputException e) {
      return new Rebuilt(null, engine.texts().get("review.unreadable", engine.explain(e)));
    }
    try {
      remembering.update(pending);
      return new Rebuilt(pending, null);
    } catch (InputException e) {
      return new Rebuilt(pending, engine.explain(e));
    }
  }
}
