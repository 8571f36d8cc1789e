package org.rubricator.schema;

/** A schema is not at hand. Unlike a broken one, that need not stop the work. */
final class Unavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String address;

  Unavailable(String address, String reason) {
    super(reason);
    this.address = address;
  }
}
