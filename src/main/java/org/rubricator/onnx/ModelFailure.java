package org.rubricator.onnx;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.rubricator.input.Message;

/** The runtime or a model could not be loaded or run. The job goes on without that model. */
public final class ModelFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The runtime has no error code for this; these are the words of its allocators. */
  private static final Pattern NO_MEMORY =
      Pattern.compile(
          "(?i)failed to allocate|out of memory|bad.alloc|ALLOC_FAILED|smaller than requested"
              + " bytes");

  private final transient Message reason;

  public ModelFailure(Message reason) {
    super(reason.in(Locale.ENGLISH));
    this.reason = reason;
  }

  /** The message of {@code key} takes the words of the cause as its argument. */
  public static ModelFailure of(String key, Throwable cause) {
    ModelFailure failure = new ModelFailure(Message.of(key, words(cause)));
    failure.initCause(cause);
    return failure;
  }

  static String words(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return Objects.requireNonNullElse(root.getMessage(), root.toString())
        .replaceFirst("^Error code - \\w+ - message: ", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  public Message reason() {
    return reason;
  }

  boolean isLackOfMemory() {
    return NO_MEMORY.matcher(String.valueOf(getMessage())).find();
  }
}
