package ro.sync.exml.workspace.api.options;

public interface WSOptionsStorage {

  String getOption(String key, String fallback);

  void setOption(String key, String value);
}
