package org.rubricator.oxygen;

import ro.sync.exml.plugin.Plugin;
import ro.sync.exml.plugin.PluginDescriptor;

/** The class that {@code plugin.xml} has to name. The work begins in {@link Startup}. */
public final class RubricatorPlugin extends Plugin {
  public RubricatorPlugin(PluginDescriptor descriptor) {
    super(descriptor);
  }
}
