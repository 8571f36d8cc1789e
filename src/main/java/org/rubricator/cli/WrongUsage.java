package org.rubricator.cli;

/** The command cannot be meant as it was typed; nothing has been done. */
final class WrongUsage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WrongUsage(String message) {
    super(message);
  }
}
