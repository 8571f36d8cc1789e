package org.rubricator.learn;

import java.util.List;
import java.util.stream.Stream;

/** A passage with the editors' tags. */
final class Lesson {
  final Excerpt excerpt;

  /** The outermost tags of the profile's kinds. */
  final List<Tagged> names;

  /** The outermost of the other inline elements that lie in no such tag. */
  final List<Tagged> others;

  Lesson(Excerpt excerpt, List<Tagged> names, List<Tagged> others) {
    this.excerpt = excerpt;
    this.names = names;
    this.others = others;
  }

  Stream<Tagged> tags() {
    return Stream.concat(names.stream(), others.stream());
  }
}
