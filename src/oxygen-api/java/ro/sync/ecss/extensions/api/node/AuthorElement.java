package ro.sync.ecss.extensions.api.node;

import java.util.Set;

public interface AuthorElement extends AuthorParentNode {

  AttrValue getAttribute(String name);

  String getAttributeAtIndex(int index);

  String getAttributeNamespace(String prefix);

  int getAttributesCount();

  Set<String> getPseudoClassNames();
}
