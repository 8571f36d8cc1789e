package ro.sync.exml.workspace.api.util;

import java.io.File;
import java.net.URL;

public interface UtilAccess {

  String expandEditorVariables(String text, URL document);

  File locateFile(URL address);

  String uncorrectURL(String address);

  String encrypt(String text);

  String decrypt(String text);
}
