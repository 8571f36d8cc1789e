package org.rubricator.detect.builtin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rubricator.onnx.Batcher;
import org.rubricator.onnx.Device;
import org.rubricator.onnx.Session;
import org.rubricator.onnx.Tensor;

/** Runs the graph over passages, cut into windows and batched by length. */
final class Network {
  private static final int WINDOW = 96;
  private static final int CONTEXT = 10;

  /** On a CPU, a batch that stays in the cache is faster than a larger one. */
  private static final int WORDS_PER_CPU_BATCH = 2048;

  private static final int WORDS_PER_GPU_BATCH = 65_536;

  private final Session session;
  private final Batcher batcher;

  /**
   * The words from {@code from} to {@code to} are read, to decide those from {@code first} to
   * {@code last}.
   */
  private record Window(Tagging tagging, int from, int first, int last, int to) {
    int length() {
      return to - from;
    }
  }

  Network(Session session) {
    this.session = session;
    this.batcher =
        new Batcher(
            session.device().type() == Device.Type.CPU ? WORDS_PER_CPU_BATCH : WORDS_PER_GPU_BATCH);
  }

  Device device() {
    return session.device();
  }

  /** Fills in the probabilities. The checkpoint is run once for each passage. */
  void tag(List<Tagging> taggings, Runnable checkpoint) {
    List<Window> windows = new ArrayList<>();
    for (Tagging tagging : taggings) {
      int words = tagging.words.size();
      for (int first = 0; first < words; first += WINDOW) {
        int last = Math.min(words, first + WINDOW);
        windows.add(
            new Window(
                tagging,
                Math.max(0, first - CONTEXT),
                first,
                last,
                Math.min(words, last + CONTEXT)));
      }
    }
    batcher.run(
        windows,
        Window::length,
        batch -> {
          batch.stream().filter(window -> window.first() == 0).forEach(window -> checkpoint.run());
          run(batch);
          return batch;
        });
  }

  /** The graph's axes are word, then passage. */
  private void run(List<Window> batch) {
    int length = batch.get(0).length();
    int count = batch.size();
    long[] entries = new long[length * count * WordFeatures.ENTRIES];
    long[] pieces = new long[length * count * WordFeatures.PIECES];
    long[] shapes = new long[length * count];
    for (int column = 0; column < count; column++) {
      Window window = batch.get(column);
      for (int word = window.from(); word < window.to(); word++) {
        Vocabulary.Form form = window.tagging().words.get(word).form();
        int cell = (word - window.from()) * count + column;
        System.arraycopy(
            form.lexeme().features.entries,
            0,
            entries,
            cell * WordFeatures.ENTRIES,
            WordFeatures.ENTRIES);
        System.arraycopy(
            form.lexeme().features.pieces,
            0,
            pieces,
            cell * WordFeatures.PIECES,
            WordFeatures.PIECES);
        shapes[cell] = form.shape().code(form.lexeme().lowered);
      }
    }
    Map<String, Tensor> outputs =
        session.run(
            Map.of(
                "entries", new Tensor.Longs(entries, length, count, WordFeatures.ENTRIES),
                "pieces", new Tensor.Longs(pieces, length, count, WordFeatures.PIECES),
                "shapes", new Tensor.Longs(shapes, length, count),
                "lengths",
                    new Tensor.Longs(batch.stream().mapToLong(Window::length).toArray(), count)));
    float[] probabilities = ((Tensor.Floats) requireNonNull(outputs.get("probabilities"))).values();
    for (int column = 0; column < count; column++) {
      Window window = batch.get(column);
      for (int word = window.first(); word < window.last(); word++) {
        int cell = (word - window.from()) * count + column;
        System.arraycopy(
            probabilities,
            cell * Tagging.LABELS,
            window.tagging().probabilities,
            word * Tagging.LABELS,
            Tagging.LABELS);
      }
    }
  }
}
