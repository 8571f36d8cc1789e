package org.rubricator.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubricator.input.ByteOrder;
import org.rubricator.input.InputException;
import org.rubricator.input.LineIndex;
import org.rubricator.input.TextFile;

/** The text of an XML file, and all that is needed to write it back as the same bytes. */
public final class XmlFile {
  private static final Pattern DECLARED =
      Pattern.compile("\uFEFF?<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");

  private final byte[] bytes;
  private final ByteOrder order;
  private final String name;
  private final String text;

  private XmlFile(byte[] bytes, ByteOrder order, String name) {
    this.bytes = bytes;
    this.order = order;
    this.name = name;
    this.text =
        TextFile.decode(
            bytes, order, name, "the XML declaration must name the encoding that the file has");
  }

  public static XmlFile read(Path file) {
    return of(TextFile.inputOf(file), file.toString());
  }

  public static XmlFile of(byte[] bytes, String name) {
    return new XmlFile(bytes, ByteOrder.of(bytes).orElseGet(() -> declared(bytes, name)), name);
  }

  private static ByteOrder declared(byte[] bytes, String name) {
    String head = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
    Charset charset = declaredEncoding(head, name);
    if (!Arrays.equals("<".getBytes(charset), new byte[] {'<'})) {
      throw new InputException(name, 1, "declares " + charset + " but is not written in it");
    }
    return new ByteOrder(charset, 0);
  }

  /** The encoding that the text's XML declaration names, or else UTF-8. */
  public static Charset declaredEncoding(String text, String name) {
    Matcher declaration = DECLARED.matcher(text);
    if (!declaration.lookingAt()) {
      return UTF_8;
    }
    try {
      Charset charset = Charset.forName(declaration.group(1));
      if (charset.canEncode()) {
        return charset;
      }
      throw new InputException(name, 1, "the encoding " + charset + " cannot be written");
    } catch (IllegalArgumentException e) {
      throw new InputException(name, 1, "unknown encoding \"" + declaration.group(1) + "\"");
    }
  }

  /** The text without a byte order mark, with its line ends as they are. */
  public String text() {
    return text;
  }

  public Charset encoding() {
    return order.charset();
  }

  /** The bytes for an edited version of the text; refuses if any other byte would change. */
  public byte[] encode(String edited) {
    if (edited.equals(text)) {
      return bytes.clone();
    }
    byte[] again = withMark(text);
    int difference = Arrays.mismatch(again, bytes);
    if (difference >= 0) {
      throw new InputException(
          name,
          new LineIndex(new String(bytes, 0, difference, encoding())).count(),
          "a character here cannot be written back as the same bytes in %s; convert the file to UTF-8"
              .formatted(encoding()));
    }
    return withMark(edited);
  }

  private byte[] withMark(String content) {
    byte[] body = encode(content, encoding(), name);
    byte[] all = Arrays.copyOf(bytes, order.markLength() + body.length);
    System.arraycopy(body, 0, all, order.markLength(), body.length);
    return all;
  }

  /** Encodes text, and refuses to put a question mark for a character that the encoding lacks. */
  public static byte[] encode(String content, Charset encoding, String name) {
    CharBuffer text = CharBuffer.wrap(content.toCharArray());
    try {
      ByteBuffer encoded = encoding.newEncoder().encode(text);
      byte[] exact = new byte[encoded.remaining()];
      encoded.get(exact);
      return exact;
    } catch (CharacterCodingException e) {
      throw new InputException(
          name,
          new LineIndex(content).lineOf(text.position()),
          "a character here cannot be written in " + encoding);
    }
  }
}
