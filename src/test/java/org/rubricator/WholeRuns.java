package org.rubricator;

import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** Passes on the text between two tags in one piece, however the parser cut it up. */
final class WholeRuns extends XMLFilterImpl {
  private final StringBuilder run = new StringBuilder();

  WholeRuns(XMLReader parser) {
    super(parser);
  }

  @Override
  public void characters(char[] text, int start, int length) {
    run.append(text, start, length);
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    flush();
    super.startElement(uri, local, name, attributes);
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    flush();
    super.endElement(uri, local, name);
  }

  private void flush() throws SAXException {
    super.characters(run.toString().toCharArray(), 0, run.length());
    run.setLength(0);
  }
}
