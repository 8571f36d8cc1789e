package org.rubricator.place;

import org.rubricator.detect.Candidate;
import org.rubricator.input.Message;

/** Why a candidate was not placed as it was found. */
public record Remark(Kind kind, Candidate candidate, Message reason) {
  /** What became of it. */
  public enum Kind {
    NOT_PLACED,
    LEFT_ALONE,
    ATTRIBUTE_DROPPED
  }

  static Remark notPlaced(Candidate candidate, Message reason) {
    return new Remark(Kind.NOT_PLACED, candidate, reason);
  }

  static Remark dropped(Candidate candidate, String attribute, String value, Message reason) {
    return new Remark(
        Kind.ATTRIBUTE_DROPPED,
        candidate,
        Message.of("reason.attribute", attribute, value, reason));
  }
}
