package org.rubricator.detect.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubricator.reading.Passage;
import org.rubricator.reading.Words;

/**
 * Finds any number of phrases in one pass, in any letter case. A space counts only between two
 * words of a script that has spaces, and a hyphen at a line end is read both ways. Immutable.
 *
 * <p>The sorted keys serve as a trie without nodes: each character narrows a range of them.
 */
public final class PhraseIndex<V> {
  private final String[] keys;
  private final List<List<V>> values;

  private PhraseIndex(Map<String, List<V>> byKey) {
    keys = byKey.keySet().stream().sorted().toArray(String[]::new);
    values = Stream.of(keys).map(key -> List.copyOf(requireNonNull(byKey.get(key)))).toList();
  }

  /** Gathers phrases; those that match alike keep their order. */
  public static final class Builder<V> {
    private final Map<String, List<V>> byKey = new HashMap<>();

    /** The phrase must be folded. */
    public Builder<V> add(String phrase, V value) {
      if (!phrase.isEmpty()) {
        byKey.computeIfAbsent(keyOf(phrase), key -> new ArrayList<>(1)).add(value);
      }
      return this;
    }

    public PhraseIndex<V> build() {
      return new PhraseIndex<>(byKey);
    }
  }

  /** What is left of a folded phrase once case and needless spaces are taken away. */
  public static String keyOf(String phrase) {
    StringBuilder key = new StringBuilder(phrase.length());
    for (int at = 0; at < phrase.length(); at = phrase.offsetByCodePoints(at, 1)) {
      if (!isNeedlessSpace(phrase, at)) {
        key.appendCodePoint(Letters.caseless(phrase.codePointAt(at)));
      }
    }
    return key.toString();
  }

  private static boolean isNeedlessSpace(String text, int at) {
    return text.charAt(at) == ' '
        && (at == 0
            || at + 1 == text.length()
            || !needsSpace(text.codePointBefore(at))
            || !needsSpace(text.codePointAt(at + 1)));
  }

  private static boolean needsSpace(int c) {
    return Words.isWordCharacter(c) && !Words.isUnspaced(c);
  }

  public boolean isEmpty() {
    return keys.length == 0;
  }

  /** The values of this very phrase. */
  public List<V> get(String phrase) {
    int found = Arrays.binarySearch(keys, keyOf(phrase));
    return found < 0 ? List.of() : values.get(found);
  }

  /** Every occurrence as whole words, overlapping ones too, in the order of their starts. */
  public List<Hit<V>> find(Passage passage) {
    return find(passage, 0, passage.text().length());
  }

  /** The occurrences as whole words that start from {@code from} and before {@code to}. */
  public List<Hit<V>> find(Passage passage, int from, int to) {
    return new Scan(passage, 0).over(from, to);
  }

  /** Also the occurrences whose last word goes on for up to this many characters. */
  public List<Hit<V>> findWithEndings(Passage passage, int longestEnding) {
    return new Scan(passage, longestEnding).over(0, passage.text().length());
  }

  /** The keys from {@code low} up to {@code high}, which share their first characters. */
  private record Range(int low, int high, int depth) {
    boolean isEmpty() {
      return low == high;
    }
  }

  private Range narrow(Range range, int c) {
    if (Character.isBmpCodePoint(c)) {
      return new Range(firstFrom(range, c), firstFrom(range, c + 1), range.depth() + 1);
    }
    return narrow(narrow(range, Character.highSurrogate(c)), Character.lowSurrogate(c));
  }

  private int firstFrom(Range range, int c) {
    int low = range.low();
    int high = range.high();
    while (low < high) {
      int middle = (low + high) >>> 1;
      String key = keys[middle];
      if (key.length() <= range.depth() || key.charAt(range.depth()) < c) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private final class Scan {
    private final Passage passage;
    private final String text;
    private final int longestEnding;
    private final List<Hit<V>> hits = new ArrayList<>();

    Scan(Passage passage, int longestEnding) {
      this.passage = passage;
      this.text = passage.text();
      this.longestEnding = longestEnding;
    }

    List<Hit<V>> over(int from, int to) {
      Range all = new Range(0, keys.length, 0);
      for (int start = from; start < to && !isEmpty(); start++) {
        if (text.charAt(start) != ' ' && Words.isBoundary(text, start)) {
          walk(start, start, all);
        }
      }
      return hits;
    }

    private void walk(int start, int from, Range matched) {
      Range range = matched;
      int at = from;
      while (at < text.length() && !range.isEmpty()) {
        int c = text.codePointAt(at);
        if (at > from && passage.hyphenDroppedBefore(at)) {
          walk(start, at, narrow(range, '-'));
        } else if (at > start && passage.isLineEndHyphen(at)) {
          walk(start, at + 1, range);
        }
        boolean counts = !isNeedlessSpace(text, at);
        at += Character.charCount(c);
        if (counts) {
          range = narrow(range, Letters.caseless(c));
          report(start, at, range);
        }
      }
    }

    private void report(int start, int end, Range range) {
      if (!range.isEmpty()
          && keys[range.low()].length() == range.depth()
          && Letters.wordEnd(text, end) - end <= longestEnding) {
        values.get(range.low()).forEach(value -> hits.add(new Hit<>(start, end, value)));
      }
    }
  }
}
