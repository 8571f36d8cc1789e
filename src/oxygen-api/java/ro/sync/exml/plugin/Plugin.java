package ro.sync.exml.plugin;

public class Plugin {
  public Plugin(PluginDescriptor descriptor) {}
}
