package org.rubricator.llm;

import java.util.List;
import org.rubricator.detect.Candidate;
import org.rubricator.link.Choice;

/** What the offline detectors found, with the register's entries that it may mean. */
public record Proposal(Candidate found, List<Choice> choices) {
  /** How an entry is named to a model. */
  static String idOf(Choice choice) {
    return choice.pointer().values().iterator().next();
  }
}
