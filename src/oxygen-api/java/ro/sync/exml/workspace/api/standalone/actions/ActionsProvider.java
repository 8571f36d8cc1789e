package ro.sync.exml.workspace.api.standalone.actions;

public interface ActionsProvider {

  void registerAction(String id, Object action, String defaultKeyStroke);
}
