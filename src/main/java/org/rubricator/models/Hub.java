package org.rubricator.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.function.LongConsumer;
import org.rubricator.input.DataNode;
import org.rubricator.input.InputException;

/**
 * The Hugging Face hub, or a mirror of it. It uses {@link HttpURLConnection}, which follows the
 * editor's proxy settings and notices a connection that has gone silent.
 */
public final class Hub {
  private static final int PATIENCE_MILLIS = 30_000;
  private static final int LONGEST_LISTING = 20_000_000;

  private final String address;

  /** Throws {@link IllegalArgumentException} for what is no web address. */
  public Hub(String address) {
    if (!address.matches("(?i)https?://.+") || URI.create(address).getHost() == null) {
      throw new IllegalArgumentException("\"" + address + "\" is not the address of a hub");
    }
    this.address = address.replaceFirst("/+$", "");
  }

  /** The one in {@code HF_ENDPOINT}, as for Hugging Face's own tools; else theirs. */
  public static Hub ofUser() {
    String set = System.getenv("HF_ENDPOINT");
    return new Hub(set == null || set.isBlank() ? "https://huggingface.co" : set.strip());
  }

  public String address() {
    return address;
  }

  Release latest(String repository, String variant) {
    String path = "/api/models/" + repository + "?blobs=true";
    try (InputStream in = request(path, 0, repository).getInputStream()) {
      String json = new String(in.readNBytes(LONGEST_LISTING), UTF_8);
      return Release.of(repository, DataNode.json(json, address + path, 1), variant);
    } catch (IOException e) {
      throw new DownloadFailure("download.unreachable", address, e.toString());
    } catch (InputException e) {
      throw new DownloadFailure("download.badListing", address, e.reason());
    }
  }

  /** Completes the copy, and tells its length as it grows. */
  void fetch(Release release, RemoteFile file, FileChannel copy, LongConsumer length)
      throws IOException {
    String path = "/" + release.repository() + "/resolve/" + release.commit() + "/" + file.path();
    HttpURLConnection connection = request(path, copy.size(), release.repository());
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_PARTIAL) {
        copy.truncate(0);
      }
      copy.position(copy.size());
      InputStream in = connection.getInputStream();
      byte[] buffer = new byte[1 << 16];
      while (copy.position() < file.size()) {
        int count =
            in.read(buffer, 0, (int) Math.min(buffer.length, file.size() - copy.position()));
        if (count < 0) {
          throw new java.io.EOFException("the connection was closed");
        }
        ByteBuffer rest = ByteBuffer.wrap(buffer, 0, count);
        while (rest.hasRemaining()) {
          copy.write(rest);
        }
        length.accept(copy.position());
      }
    } finally {
      connection.disconnect();
    }
  }

  private HttpURLConnection request(String path, long from, String repository) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(address + path).toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    connection.setRequestProperty("User-Agent", "Rubricator");
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "identity");
    if (from > 0) {
      connection.setRequestProperty("Range", "bytes=" + from + "-");
    }
    int status = connection.getResponseCode();
    if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_PARTIAL) {
      return connection;
    }
    connection.disconnect();
    throw switch (status) {
      case 401, 403, 404 -> new DownloadFailure("download.absent", address, repository);
      default -> new DownloadFailure("download.refused", address, status);
    };
  }
}
