package org.rubricator.benchmark;

import edu.stanford.nlp.ie.crf.CRFClassifier;
import edu.stanford.nlp.ling.CoreLabel;
import java.io.IOException;
import java.util.Map;

/** CoreNLP's CRF and its tokeniser, without the classifiers for numbers and times. */
final class Peer {
  private static final Map<String, String> MODELS =
      Map.of(
          "en", "english.all.3class.distsim.crf.ser.gz",
          "de", "german.distsim.crf.ser.gz",
          "fr", "french-wikiner-4class.crf.ser.gz");

  private final CRFClassifier<CoreLabel> classifier;

  Peer(String language) throws IOException, ClassNotFoundException {
    classifier = CRFClassifier.getClassifier("edu/stanford/nlp/models/ner/" + MODELS.get(language));
  }

  /** How many names it finds. */
  int tag(String text) {
    return classifier.classifyToCharacterOffsets(text).size();
  }
}
