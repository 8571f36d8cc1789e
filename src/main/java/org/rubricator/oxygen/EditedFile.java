package org.rubricator.oxygen;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubricator.markup.Escaping;
import ro.sync.exml.workspace.api.PluginWorkspace;
import ro.sync.exml.workspace.api.editor.WSEditor;

/** What Oxygen knows about a document besides its content: its place, its encoding, its schema. */
final class EditedFile {
  private static final Pattern RELAX_NG = Pattern.compile("(?i).*\\.rn[gc]");

  /** A comment, an instruction with its target and data, or the start of the root element. */
  private static final Pattern PROLOG_PART =
      Pattern.compile("(?s)<!--.*?-->|<\\?([^\\s?]+)(.*?)\\?>|<[^!?]");

  private final PluginWorkspace workspace;
  private final WSEditor editor;
  private final URL location;

  EditedFile(PluginWorkspace workspace, WSEditor editor) {
    this.workspace = workspace;
    this.editor = editor;
    location = editor.getEditorLocation();
  }

  URL location() {
    return location;
  }

  String name() {
    String path = location.getPath();
    return workspace.getUtilAccess().uncorrectURL(path.substring(path.lastIndexOf('/') + 1));
  }

  /** Null for a document that is new, on a server or in an archive. */
  @Nullable Path path() {
    return editor.isNewDocument() ? null : local(location).orElse(null);
  }

  @Nullable Charset encoding() {
    try {
      return Charset.forName(editor.getEncodingForSerialization());
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /**
   * Oxygen's copy of the RELAX NG schema that the text names; else the one that Oxygen validates
   * with.
   *
   * @param grammars asks the mode's schema manager
   */
  @Nullable URI schema(String text, Supplier<URL @Nullable []> grammars) {
    return namedSchemas(text).stream()
        .flatMap(href -> localCopy(href).stream())
        .findFirst()
        .or(
            () ->
                Stream.ofNullable(grammars.get())
                    .flatMap(Stream::of)
                    .flatMap(grammar -> localCopy(grammar.toExternalForm()).stream())
                    .findFirst())
        .or(this::detectedSchema)
        .orElse(null);
  }

  private Optional<URI> detectedSchema() {
    return Optional.ofNullable(workspace.getUtilAccess().expandEditorVariables("${dsu}", location))
        .flatMap(this::localCopy);
  }

  /** The RELAX NG file on this computer to which an address leads, through Oxygen's catalogs. */
  Optional<URI> localCopy(String address) {
    // TEI's catalog knows its schemas under http only.
    return Stream.of(address, address.replaceFirst("^https:", "http:"))
        .distinct()
        .map(
            one ->
                workspace.getXMLUtilAccess().resolvePathThroughCatalogs(location, one, true, true))
        .flatMap(resolved -> local(resolved).stream())
        .filter(file -> RELAX_NG.matcher(file.toString()).matches() && Files.isRegularFile(file))
        .map(Path::toUri)
        .findFirst();
  }

  private Optional<Path> local(@Nullable URL address) {
    return Optional.ofNullable(address)
        .filter(one -> one.getProtocol().equals("file"))
        .map(workspace.getUtilAccess()::locateFile)
        .map(File::toPath);
  }

  private static List<String> namedSchemas(String text) {
    return PROLOG_PART
        .matcher(text)
        .results()
        .takeWhile(part -> part.group().endsWith(">"))
        .filter(part -> "xml-model".equals(part.group(1)))
        .map(part -> Escaping.pairs(part.group(2)).getOrDefault("href", "").strip())
        .toList();
  }
}
