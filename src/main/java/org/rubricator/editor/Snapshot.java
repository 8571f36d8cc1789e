package org.rubricator.editor;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An editor's text and selection, copied on the UI thread.
 *
 * @param file where the document is saved, if it is
 * @param encoding the one that the editor saves in, if it says
 * @param selectionEnd the same as the start for a caret, which means the element there
 */
public record Snapshot(
    String text,
    @Nullable Path file,
    @Nullable Charset encoding,
    int selectionStart,
    int selectionEnd) {}
