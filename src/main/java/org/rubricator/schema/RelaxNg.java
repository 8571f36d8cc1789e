package org.rubricator.schema;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.relaxng.pattern.Pattern;
import com.thaiopensource.relaxng.pattern.PatternMatcher;
import com.thaiopensource.relaxng.pattern.SchemaPatternBuilder;
import com.thaiopensource.relaxng.pattern.ValidatorPatternBuilder;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.rubricator.markup.Element;
import org.rubricator.markup.XmlDocument;

/** A compiled RELAX NG schema. */
final class RelaxNg implements Grammar {
  private final Pattern start;
  private final SchemaPatternBuilder patterns;
  private final TeiTable tei;

  /** A matcher serves one thread at a time, and gets faster as it remembers, so they are reused. */
  private final Queue<Matcher> idle = new ConcurrentLinkedQueue<>();

  RelaxNg(Pattern start, SchemaPatternBuilder patterns, TeiTable tei) {
    this.start = start;
    this.patterns = patterns;
    this.tei = tei;
  }

  Matcher newMatcher() {
    return new PatternMatcher(start, new ValidatorPatternBuilder(patterns));
  }

  @Override
  public List<Verdict> judge(
      XmlDocument document, List<Wrapper> wrappers, Set<Element> undecided, Runnable checkpoint) {
    Matcher matcher = Objects.requireNonNullElseGet(idle.poll(), this::newMatcher);
    try {
      return new SubsetCheck(document, wrappers, undecided)
          .run(new Validation(matcher.start()), tei::judgeIfKnown, checkpoint);
    } finally {
      idle.add(matcher);
    }
  }
}
