package ro.sync.ecss.extensions.api;

import java.net.URL;

public interface AuthorSchemaManager {

  URL[] getGrammarURLs();
}
