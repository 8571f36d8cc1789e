package org.rubricator.place;

import org.rubricator.detect.Candidate;

/** Why a candidate was not placed as it was found. */
public record Remark(Kind kind, Candidate candidate, String reason) {
  /** What became of it. */
  public enum Kind {
    NOT_PLACED,
    LEFT_ALONE,
    ATTRIBUTE_DROPPED
  }

  static Remark notPlaced(Candidate candidate, String reason) {
    return new Remark(Kind.NOT_PLACED, candidate, reason);
  }

  static Remark dropped(Candidate candidate, String attribute, String value, String reason) {
    return new Remark(
        Kind.ATTRIBUTE_DROPPED, candidate, "%s=\"%s\": %s".formatted(attribute, value, reason));
  }
}
