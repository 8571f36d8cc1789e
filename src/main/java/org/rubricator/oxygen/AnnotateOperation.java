package org.rubricator.oxygen;

import org.jspecify.annotations.Nullable;
import ro.sync.ecss.extensions.api.ArgumentDescriptor;
import ro.sync.ecss.extensions.api.ArgumentsMap;
import ro.sync.ecss.extensions.api.AuthorAccess;
import ro.sync.ecss.extensions.api.AuthorOperation;
import ro.sync.ecss.extensions.api.AuthorOperationException;

/** "Annotate selection" for a framework's own toolbar. Frameworks refer to this class by name. */
public final class AnnotateOperation implements AuthorOperation {
  // Oxygen makes an operation itself, and gives it no way to reach a plugin's objects.
  private static volatile @Nullable Runnable annotateSelection;

  static void runs(Runnable action) {
    annotateSelection = action;
  }

  @Override
  public void doOperation(AuthorAccess access, ArgumentsMap arguments)
      throws AuthorOperationException {
    Runnable action = annotateSelection;
    if (action == null) {
      throw new AuthorOperationException(
          "Rubricator is not running here. Install its add-on, and give the framework the parent"
              + " class loader org.rubricator.");
    }
    action.run();
  }

  @Override
  public ArgumentDescriptor[] getArguments() {
    return new ArgumentDescriptor[0];
  }

  @Override
  public String getDescription() {
    return "Suggests tags for the people, places and dates in the selection, as tracked changes.";
  }
}
