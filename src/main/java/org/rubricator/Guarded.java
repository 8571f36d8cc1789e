package org.rubricator;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Detector;
import org.rubricator.onnx.ModelFailure;
import org.rubricator.reading.Passage;

/** A model's detector whose failure is a notice, so that the other detectors go on. */
final class Guarded implements Detector {
  private final Detector detector;
  private final Consumer<ModelFailure> report;

  Guarded(Detector detector, Consumer<ModelFailure> report) {
    this.detector = detector;
    this.report = report;
  }

  @Override
  public Search open(DetectionContext context) {
    Search search;
    try {
      search = detector.open(context);
    } catch (ModelFailure e) {
      report.accept(e);
      return passages -> List.of();
    }
    return new Search() {
      @Override
      public List<Candidate> find(List<Passage> passages) {
        return orNothing(() -> search.find(passages));
      }

      @Override
      public List<Candidate> findAgain(List<Passage> passages, List<Candidate> justPlaced) {
        return orNothing(() -> search.findAgain(passages, justPlaced));
      }
    };
  }

  private List<Candidate> orNothing(Supplier<List<Candidate>> search) {
    try {
      return search.get();
    } catch (ModelFailure e) {
      report.accept(e);
      return List.of();
    }
  }
}
