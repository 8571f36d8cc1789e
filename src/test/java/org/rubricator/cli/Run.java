package org.rubricator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.stream.Stream;

/** One call of the command line, in this process. */
public record Run(int status, byte[] out, String err) {
  public static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintStream(out), new PrintStream(err), words);
    return new Run(status, out.toByteArray(), err.toString(Charset.defaultCharset()));
  }

  public String text() {
    return new String(out, UTF_8);
  }
}
