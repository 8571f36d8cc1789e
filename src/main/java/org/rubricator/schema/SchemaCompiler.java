package org.rubricator.schema;

import com.thaiopensource.datatype.xsd.DatatypeLibraryFactoryImpl;
import com.thaiopensource.datatype.xsd.regex.java.RegexEngineImpl;
import com.thaiopensource.relaxng.parse.IllegalSchemaException;
import com.thaiopensource.relaxng.parse.compact.CompactParseable;
import com.thaiopensource.relaxng.parse.sax.SAXParseable;
import com.thaiopensource.relaxng.pattern.Pattern;
import com.thaiopensource.relaxng.pattern.SchemaBuilderImpl;
import com.thaiopensource.relaxng.pattern.SchemaPatternBuilder;
import com.thaiopensource.resolver.Input;
import com.thaiopensource.resolver.xml.sax.SAXResolver;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.rubricator.input.InputException;
import org.rubricator.markup.Address;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Compiles a schema with Jing, and turns its first complaint into one message. */
final class SchemaCompiler extends DefaultHandler {
  private @Nullable SAXParseException firstError;

  private SchemaCompiler() {}

  static RelaxNg compile(URI address, SchemaFiles files, TeiTable tei) {
    SchemaCompiler errors = new SchemaCompiler();
    try {
      Input input = files.input(address);
      SAXResolver xml = new JdkParsers(files);
      SchemaPatternBuilder patterns = new SchemaPatternBuilder();
      Pattern start =
          SchemaBuilderImpl.parse(
              isCompact(input)
                  ? new CompactParseable<>(input, files, errors)
                  : new SAXParseable<>(xml.createSAXSource(input), xml, errors),
              errors,
              new DatatypeLibraryFactoryImpl(new RegexEngineImpl()),
              patterns,
              false);
      return new RelaxNg(start, patterns, tei);
    } catch (IllegalSchemaException | SAXException | IOException e) {
      throw complaint(address, errors.firstError != null ? errors.firstError : e);
    }
  }

  // By the content, since an address need not end in .rng or .rnc.
  private static boolean isCompact(Input input) throws IOException {
    InputStream content = input.getByteStream();
    content.mark(0);
    String head = new String(content.readNBytes(1024), StandardCharsets.ISO_8859_1);
    content.reset();
    return !head.replaceAll("[\\s\\x00\\xFE\\xFF]", "").startsWith("<")
        && !input.getUri().endsWith(".rng");
  }

  private static InputException complaint(URI address, Exception failure) {
    String file = SchemaFiles.nameOf(address);
    int line = 0;
    if (failure instanceof SAXParseException place && place.getSystemId() != null) {
      file = Address.resolve(address, place.getSystemId()).map(SchemaFiles::nameOf).orElse(file);
      line = Math.max(0, place.getLineNumber());
    }
    return new InputException(file, line, "not a valid RELAX NG schema: " + failure.getMessage());
  }

  @Override
  public void error(SAXParseException error) {
    if (firstError == null) {
      firstError = error;
    }
  }

  /** Keeps Jing from picking up whichever parser the host editor has installed. */
  private static final class JdkParsers extends SAXResolver {
    JdkParsers(SchemaFiles files) {
      super(files);
    }

    @Override
    protected XMLReader createXMLReaderWithoutResolver() throws SAXException {
      try {
        return SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      } catch (ParserConfigurationException e) {
        throw new SAXException(e);
      }
    }
  }
}
