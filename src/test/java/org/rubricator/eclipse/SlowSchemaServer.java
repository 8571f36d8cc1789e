package org.rubricator.eclipse;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Serves a schema on this machine, but only when told to: that holds a job for as long as a test
 * needs.
 */
final class SlowSchemaServer implements AutoCloseable {
  private final HttpServer server;
  private final CompletableFuture<Void> asked = new CompletableFuture<>();
  private final CompletableFuture<Void> released = new CompletableFuture<>();
  private final String path = "/" + UUID.randomUUID() + ".rng";

  SlowSchemaServer(Path schema) throws IOException {
    byte[] body = Files.readAllBytes(schema);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            asked.complete(null);
            released.join();
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
    server.start();
  }

  /** Differs from server to server, so that no cache knows it. */
  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  boolean wasAsked() {
    return asked.isDone();
  }

  void awaitRequest() {
    asked.orTimeout(2, TimeUnit.MINUTES).join();
  }

  void release() {
    released.complete(null);
  }

  @Override
  public void close() {
    release();
    server.stop(0);
  }
}
