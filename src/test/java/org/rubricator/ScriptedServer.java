package org.rubricator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;

/** Answers each request as a test says, on a free port of this machine. */
public final class ScriptedServer implements AutoCloseable {
  public final List<Asked> requests = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  /** The address is decoded, and the names of the headers are in lower case. */
  public record Asked(String address, Map<String, String> headers, String body) {}

  /** {@code headers} are names and values in turn. Status 0 hangs up. */
  public record Answer(int status, String body, List<String> headers) {
    public static Answer of(int status, String body, String... headers) {
      return new Answer(status, body, List.of(headers));
    }
  }

  /** The script also gets the request's number, from 0. */
  public ScriptedServer(BiFunction<Asked, Integer, Answer> script) {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", exchange -> answer(exchange, script));
    server.start();
  }

  private void answer(HttpExchange exchange, BiFunction<Asked, Integer, Answer> script)
      throws IOException {
    try (exchange) {
      Map<String, String> headers = new HashMap<>();
      exchange
          .getRequestHeaders()
          .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
      Asked asked =
          new Asked(
              URLDecoder.decode(exchange.getRequestURI().toString(), UTF_8),
              headers,
              new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      int number;
      synchronized (requests) {
        number = requests.size();
        requests.add(asked);
      }
      Answer answer = script.apply(asked, number);
      for (int at = 0; at < answer.headers().size(); at += 2) {
        exchange.getResponseHeaders().add(answer.headers().get(at), answer.headers().get(at + 1));
      }
      if (answer.status() > 0) {
        byte[] body = answer.body().getBytes(UTF_8);
        exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }

  /** A reconciliation service that knows one person. */
  public static ScriptedServer reconciling() {
    return new ScriptedServer(
        (asked, number) ->
            Answer.of(
                200,
                asked.body().isEmpty()
                    ? "{\"versions\":[\"0.2\"],\"identifierSpace\":\"https://example.org/id/\",\"defaultTypes\":[{\"id\":\"Work\"},{\"id\":\"Q5\",\"name\":\"human\"}]}"
                    : "{\"q0\":{\"result\":[{\"id\":\"7\",\"name\":\"Voysey, Ada"
                        + " <&>\",\"description\":\"weaver\",\"score\":9},{\"name\":\"No"
                        + " identifier\"}]}}"));
  }

  public String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
