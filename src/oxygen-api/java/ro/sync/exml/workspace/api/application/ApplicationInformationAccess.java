package ro.sync.exml.workspace.api.application;

public interface ApplicationInformationAccess {

  String getUserInterfaceLanguage();
}
