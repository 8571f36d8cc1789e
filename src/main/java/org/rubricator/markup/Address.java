package org.rubricator.markup;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the addresses in {@code href}s and system identifiers as people type them. */
public final class Address {
  private static final Pattern UNESCAPED = Pattern.compile("[ \"<>{}|^`]|%(?!\\p{XDigit}{2})");

  private Address() {}

  /** Empty if the address makes no sense even with its spaces and backslashes mended. */
  public static Optional<URI> resolve(URI base, String address) {
    String mended =
        UNESCAPED
            .matcher(address.strip().replace('\\', '/').replaceFirst("^([A-Za-z]:/)", "file:/$1"))
            .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0)));
    try {
      return Optional.of(base.resolve(new URI(mended)));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /**
   * The path of a {@code file:} address. One that names a host is a network address, not a path.
   */
  public static Optional<Path> localPath(URI address) {
    String path = address.getPath();
    boolean local =
        "file".equalsIgnoreCase(address.getScheme())
            && (address.getAuthority() == null || address.getAuthority().equals("localhost"))
            && path != null
            && !path.startsWith("//");
    try {
      return local
          ? Optional.of(new File(new URI("file", null, path, null)).toPath())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
