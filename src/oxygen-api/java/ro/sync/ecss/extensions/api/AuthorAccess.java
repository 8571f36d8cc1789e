package ro.sync.ecss.extensions.api;

import ro.sync.ecss.extensions.api.access.AuthorEditorAccess;

public interface AuthorAccess {

  AuthorEditorAccess getEditorAccess();
}
