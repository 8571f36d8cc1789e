package org.rubricator.cli;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.rubricator.Monitor;

/** Names the device once in a run, however many files and models it has. */
class DeviceLine implements Monitor {
  private final Set<String> told = ConcurrentHashMap.newKeySet();
  private final Consumer<String> say;

  DeviceLine(Consumer<String> say) {
    this.say = say;
  }

  @Override
  public void device(String name, String description) {
    if (told.add(description)) {
      say.accept("Models run on " + description);
    }
  }
}
