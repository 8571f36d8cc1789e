package org.rubricator;

/** How new tags are written. */
public enum Mode {
  /** As tracked changes in Oxygen's form, to be accepted or rejected. */
  TRACKED,
  /** As plain tags. */
  DIRECT
}
