package ro.sync.ecss.extensions.api;

public interface AuthorOperation extends Extension {

  void doOperation(AuthorAccess access, ArgumentsMap arguments) throws AuthorOperationException;

  ArgumentDescriptor[] getArguments();
}
