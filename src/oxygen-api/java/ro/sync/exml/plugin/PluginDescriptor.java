package ro.sync.exml.plugin;

public class PluginDescriptor {}
