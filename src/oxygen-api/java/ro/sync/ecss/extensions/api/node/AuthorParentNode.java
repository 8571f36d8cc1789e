package ro.sync.ecss.extensions.api.node;

import java.util.List;

public interface AuthorParentNode extends AuthorNode {

  List<AuthorNode> getContentNodes();
}
