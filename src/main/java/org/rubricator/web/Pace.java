package org.rubricator.web;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Keeps requests a least time apart. Safe for several threads. */
public final class Pace {
  private final long gap;
  private long next = System.nanoTime();

  public Pace(Duration gap) {
    this.gap = gap.toNanos();
  }

  /** Returns when it is the caller's turn. */
  public void await(BooleanSupplier cancelled) {
    Waiting.pause(reserve(), cancelled);
  }

  private synchronized Duration reserve() {
    long now = System.nanoTime();
    long wait = Math.max(0, next - now);
    next = now + wait + gap;
    return Duration.ofNanos(wait);
  }
}
