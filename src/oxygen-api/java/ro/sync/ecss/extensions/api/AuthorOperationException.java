package ro.sync.ecss.extensions.api;

public class AuthorOperationException extends Exception {
  private static final long serialVersionUID = 1L;

  public AuthorOperationException(String message) {
    super(message);
  }
}
