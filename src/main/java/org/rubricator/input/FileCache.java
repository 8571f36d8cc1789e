package org.rubricator.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps what was built from files until one of those files changes. Safe for several threads. */
public final class FileCache<K, V> {
  private static final int CAPACITY = 16;

  /** A register of thousands of files is not checked for each document of a run. */
  private static final int MANY_FILES = 200;

  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Map<K, Entry<V>> entries = new LinkedHashMap<>(CAPACITY, 0.75f, true);

  private final int capacity;

  public FileCache() {
    this(CAPACITY);
  }

  public FileCache(int capacity) {
    this.capacity = capacity;
  }

  /** A value and the files and folders that it was built from. */
  public record Built<V>(V value, Collection<Path> sources) {}

  private record Entry<V>(V value, Map<Path, String> stamps, long checkedAt) {}

  public synchronized V get(K key, Supplier<Built<V>> build) {
    Entry<V> entry = entries.get(key);
    if (entry != null
        && entry.stamps().size() > MANY_FILES
        && System.nanoTime() - entry.checkedAt() < PAUSE_NANOS) {
      return entry.value();
    }
    if (entry != null && entry.stamps().equals(stamps(entry.stamps().keySet()))) {
      entry = new Entry<>(entry.value(), entry.stamps(), System.nanoTime());
    } else {
      Built<V> built = build.get();
      entry = new Entry<>(built.value(), stamps(built.sources()), System.nanoTime());
    }
    entries.put(key, entry);
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
    return entry.value();
  }

  private static Map<Path, String> stamps(Collection<Path> files) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path file : files) {
      try {
        BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
        stamps.put(file, found.lastModifiedTime() + " " + found.size());
      } catch (IOException e) {
        stamps.put(file, "unreadable");
      }
    }
    return stamps;
  }
}
