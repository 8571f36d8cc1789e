package ro.sync.exml.workspace.api.editor.page.author;

import ro.sync.ecss.extensions.api.AuthorDocumentController;
import ro.sync.ecss.extensions.api.AuthorReviewController;
import ro.sync.exml.workspace.api.editor.page.WSTextBasedEditorPage;

public interface WSAuthorEditorPage extends WSTextBasedEditorPage {

  AuthorDocumentController getDocumentController();

  AuthorReviewController getReviewController();
}
