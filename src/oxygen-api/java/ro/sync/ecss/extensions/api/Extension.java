package ro.sync.ecss.extensions.api;

public interface Extension {

  String getDescription();
}
