package org.rubricator;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tagged files to learn from. Immutable; each method returns a changed copy. */
public final class LearningRequest {
  // Written only on a fresh copy, before anyone else has it.
  final List<Path> paths;
  @Nullable Path folder;
  @Nullable Duration tuning;
  Settings preferences = Settings.none();
  Monitor monitor = new Monitor() {};
  Locale locale = Locale.ENGLISH;

  private LearningRequest(List<Path> paths) {
    this.paths = paths;
  }

  /** Files, or folders of them. The settings are those of the first one's project. */
  public static LearningRequest of(List<Path> paths) {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("name at least one file or folder");
    }
    return new LearningRequest(List.copyOf(paths));
  }

  /** Where the model goes; by default, where that project looks for it. */
  public LearningRequest withFolder(Path target) {
    return changed(copy -> copy.folder = target);
  }

  /** Searches for better training settings for about this long, going on from an earlier search. */
  public LearningRequest withTuning(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a negative time: " + time);
    }
    return changed(copy -> copy.tuning = time);
  }

  /** Settings that count only where neither the annotator's nor the project's say anything. */
  public LearningRequest withPreferences(Settings weakest) {
    return changed(copy -> copy.preferences = weakest);
  }

  /** Progress and cancelling. */
  public LearningRequest withMonitor(Monitor watcher) {
    return changed(copy -> copy.monitor = watcher);
  }

  /** The language of the report: English by default, or German or French. */
  public LearningRequest withLocale(Locale language) {
    return changed(copy -> copy.locale = language);
  }

  private LearningRequest changed(Consumer<LearningRequest> change) {
    LearningRequest copy = new LearningRequest(paths);
    copy.folder = folder;
    copy.tuning = tuning;
    copy.preferences = preferences;
    copy.monitor = monitor;
    copy.locale = locale;
    change.accept(copy);
    return copy;
  }
}
