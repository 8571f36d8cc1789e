package ro.sync.ecss.extensions.api.node;

public interface AuthorDocument extends AuthorParentNode {}
