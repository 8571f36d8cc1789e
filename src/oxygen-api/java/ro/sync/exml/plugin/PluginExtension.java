package ro.sync.exml.plugin;

public interface PluginExtension {}
