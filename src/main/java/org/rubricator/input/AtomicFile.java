package org.rubricator.input;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces a file in one step, so that a crash or a full disk leaves either the old or the new. */
public final class AtomicFile {
  private static final String DRAFT = ".rubricator-";

  private AtomicFile() {}

  /** What is too large to hold at once. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, Content content) {
    write(file, content, true);
  }

  /**
   * Deletes the drafts that a killed run has left in a folder. One that cannot be deleted does no
   * harm.
   */
  public static void removeDrafts(@Nullable Path folder) {
    File[] drafts =
        folder == null
            ? null
            : folder
                .toFile()
                .listFiles((parent, name) -> name.startsWith(DRAFT) && name.endsWith(".tmp"));
    Stream.ofNullable(drafts).flatMap(Stream::of).forEach(File::delete);
  }

  /** Follows a symbolic link, keeps the permissions, and refuses a read-only file. */
  public static void write(Path file, byte[] content) {
    write(file, out -> out.write(content), true);
  }

  /** The same for a result that can be made again, without waiting until the disk has it. */
  public static void writeCopy(Path file, byte[] content) {
    write(file, out -> out.write(content), false);
  }

  private static void write(Path file, Content content, boolean durably) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
      }
      if (exists && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      Path folder = requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path draft = folder.resolve(DRAFT + UUID.randomUUID() + ".tmp");
      boolean moved = false;
      try {
        fill(draft, content, exists ? target : null, durably);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        moved = true;
      } finally {
        if (!moved) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException e) {
      throw InputException.of(file, "written", e);
    }
  }

  private static void fill(Path draft, Content content, @Nullable Path original, boolean durably)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (original != null) {
        copyAccess(original, draft);
      }
      content.writeTo(Channels.newOutputStream(channel));
      if (durably) {
        channel.force(false);
      }
    }
  }

  private static void copyAccess(Path original, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(original, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Only an administrator may give a file away, and some shared drives keep no permissions.
    }
  }
}
