package ro.sync.ecss.extensions.api.access;

import ro.sync.exml.workspace.api.editor.WSEditorBase;

public interface AuthorEditorAccess extends WSEditorBase {}
