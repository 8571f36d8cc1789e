package ro.sync.exml.plugin.option;

import javax.swing.JComponent;
import ro.sync.exml.plugin.PluginExtension;
import ro.sync.exml.workspace.api.PluginWorkspace;

public abstract class OptionPagePluginExtension implements PluginExtension {
  public abstract JComponent init(PluginWorkspace workspace);

  public abstract void apply(PluginWorkspace workspace);

  public abstract void restoreDefaults();

  public abstract String getTitle();
}
