package org.rubricator.detect.transformer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Detector;
import org.rubricator.models.ModelFolder;
import org.rubricator.onnx.Batcher;
import org.rubricator.onnx.Device;
import org.rubricator.onnx.Session;
import org.rubricator.reading.Passage;
import org.rubricator.subword.Tokenizer;

/** A loaded model with its tokenizer. It takes passages through windows and batches to hits. */
final class Transformer {
  /** What the common encoders were trained on, and the most that BERT can take. */
  static final int MOST_TOKENS = 512;

  private static final int MOST_THREADS = 4;

  /** So many passages are sorted into batches together; their scores are held until then. */
  private static final int PASSAGES_AT_ONCE = 128;

  private final Tokenizer tokenizer;
  private final Session session;
  private final Batcher batcher;

  Transformer(ModelFolder folder, Device device) {
    tokenizer = Tokenizer.read(folder.tokenizer());
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    session = Session.open(folder.weights(), device, threads);
    batcher = new Batcher(session.device());
  }

  Tokenizer tokenizer() {
    return tokenizer;
  }

  Session session() {
    return session;
  }

  Detector.Search search(List<Question> questions, DetectionContext context, String source) {
    Map<String, List<Integer>> encoded = new HashMap<>();
    Function<String, List<Integer>> encoder =
        word -> encoded.computeIfAbsent(word, tokenizer::encode);
    return passages -> {
      List<Candidate> found = new ArrayList<>();
      for (int start = 0; start < passages.size(); start += PASSAGES_AT_ONCE) {
        List<Passage> some =
            passages.subList(start, Math.min(passages.size(), start + PASSAGES_AT_ONCE));
        List<List<Word>> texts = some.stream().map(one -> Word.split(one.text(), encoder)).toList();
        List<List<List<Hit>>> answers =
            questions.stream().map(one -> hits(one, texts, context.checkpoint())).toList();
        for (int i = 0; i < some.size(); i++) {
          List<Hit> hits = new ArrayList<>();
          for (List<List<Hit>> answer : answers) {
            hits.addAll(answer.get(i));
          }
          for (Hit hit : Hit.best(hits, context.profile())) {
            found.add(
                new Candidate(
                    some.get(i),
                    texts.get(i).get(hit.first()).start(),
                    texts.get(i).get(hit.last()).end(),
                    hit.kind(),
                    Map.of(),
                    hit.score(),
                    source));
          }
        }
      }
      return found;
    };
  }

  /** The hits in each text. */
  private List<List<Hit>> hits(Question question, List<List<Word>> texts, Runnable checkpoint) {
    List<List<Window>> windows =
        texts.stream().map(words -> Window.over(words, question.room())).toList();
    Iterator<List<float[]>> answers =
        batcher
            .run(
                windows.stream().flatMap(List::stream).toList(),
                window -> question.frame().size() + window.tokens(),
                batch -> {
                  batch.forEach(window -> checkpoint.run());
                  return question.ask(batch);
                })
            .iterator();
    List<List<Hit>> hits = new ArrayList<>();
    for (List<Window> ofText : windows) {
      List<float[]> scores = new ArrayList<>();
      ofText.forEach(window -> scores.addAll(answers.next().subList(window.from(), window.to())));
      hits.add(question.hits(scores));
    }
    return hits;
  }
}
