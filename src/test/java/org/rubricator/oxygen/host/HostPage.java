package org.rubricator.oxygen.host;

import java.util.Objects;
import javax.swing.undo.UndoManager;
import ro.sync.exml.workspace.api.editor.WSEditor;
import ro.sync.exml.workspace.api.editor.page.WSTextBasedEditorPage;

/** What both modes have: a selection, and what a user does in them. */
abstract class HostPage implements WSTextBasedEditorPage {
  final Editor editor;
  private int start;
  private int end;

  HostPage(Editor editor) {
    this.editor = editor;
  }

  /** The characters that this mode's offsets count. */
  abstract String content();

  abstract String xml();

  abstract void type(int offset, String text);

  abstract UndoManager history();

  @Override
  public void select(int from, int endExclusive) {
    Objects.checkFromToIndex(from, endExclusive, content().length());
    start = from;
    end = endExclusive;
  }

  @Override
  public int getCaretOffset() {
    return end;
  }

  @Override
  public int getSelectionStart() {
    return start;
  }

  @Override
  public int getSelectionEnd() {
    return end;
  }

  @Override
  public boolean hasSelection() {
    return start < end;
  }

  @Override
  public void scrollCaretToVisible() {}

  @Override
  public WSEditor getParentEditor() {
    return editor;
  }

  @Override
  public boolean isEditable() {
    return editor.editable;
  }

  @Override
  public void requestFocus() {}
}
