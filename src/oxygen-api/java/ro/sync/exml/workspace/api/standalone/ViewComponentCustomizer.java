package ro.sync.exml.workspace.api.standalone;

public interface ViewComponentCustomizer {

  void customizeView(ViewInfo view);
}
