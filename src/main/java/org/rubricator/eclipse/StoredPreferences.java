package org.rubricator.eclipse;

import java.io.IOException;
import org.eclipse.jface.preference.IPersistentPreferenceStore;
import org.eclipse.jface.preference.IPreferenceStore;
import org.rubricator.editor.Preferences;

/** The user's preferences in the workspace's store. They may be read on any thread. */
record StoredPreferences(IPreferenceStore store) {
  Preferences read() {
    return Preferences.read(store::getString);
  }

  void write(Preferences preferences) throws IOException {
    preferences.stored().forEach(store::setValue);
    if (store instanceof IPersistentPreferenceStore persistent) {
      persistent.save();
    }
  }
}
