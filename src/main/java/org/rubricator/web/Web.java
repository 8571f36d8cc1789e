package org.rubricator.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.Proxy;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.Dispatcher;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/** Sends requests, and ends them at once when their job is cancelled. Safe for several threads. */
public final class Web {
  private static final int LONGEST_ANSWER = 8 << 20;
  private static final int MOST_REQUESTS = 256;

  private static final Duration TO_CONNECT = Duration.ofSeconds(15);

  private final OkHttpClient client;

  /** With no proxy given, that of the editor or of Java is used. */
  public Web(Duration timeout, @Nullable Proxy proxy) {
    Dispatcher dispatcher = new Dispatcher(Executors.newCachedThreadPool(Web::daemon));
    dispatcher.setMaxRequests(MOST_REQUESTS);
    dispatcher.setMaxRequestsPerHost(MOST_REQUESTS);
    // A redirection would take the text, and perhaps a key, to an address that nobody agreed to.
    client =
        new OkHttpClient.Builder()
            .dispatcher(dispatcher)
            .proxy(proxy)
            .followRedirects(false)
            .connectTimeout(TO_CONNECT)
            .readTimeout(timeout)
            .writeTimeout(timeout)
            .callTimeout(timeout)
            .build();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Rubricator web");
    thread.setDaemon(true);
    return thread;
  }

  /** The host that an address names; empty unless it is one of HTTP or HTTPS. */
  public static Optional<String> hostOf(String address) {
    return Optional.ofNullable(HttpUrl.parse(address)).map(HttpUrl::host);
  }

  /** Where a link leads from an address; empty if nowhere. */
  public static String resolve(String address, String link) {
    return Optional.ofNullable(HttpUrl.get(address).resolve(link))
        .map(HttpUrl::toString)
        .orElse("");
  }

  /** Names and values in turn, as for a query or a form. */
  public static String encoded(String... namesAndValues) {
    StringJoiner pairs = new StringJoiner("&");
    for (int at = 0; at < namesAndValues.length; at += 2) {
      pairs.add(namesAndValues[at] + "=" + URLEncoder.encode(namesAndValues[at + 1], UTF_8));
    }
    return pairs.toString();
  }

  public Reply get(String address, Map<String, String> headers, BooleanSupplier cancelled) {
    return send(request(address, headers).build(), cancelled);
  }

  public Reply post(
      String address,
      Map<String, String> headers,
      String type,
      String body,
      BooleanSupplier cancelled) {
    return send(
        request(address, headers)
            .post(RequestBody.create(body.getBytes(UTF_8), MediaType.get(type)))
            .build(),
        cancelled);
  }

  private static Request.Builder request(String address, Map<String, String> headers) {
    HttpUrl url = HttpUrl.parse(address);
    if (url == null) {
      throw new WebFailure("web.badAddress");
    }
    String version =
        Objects.requireNonNullElse(Web.class.getPackage().getImplementationVersion(), "1");
    Request.Builder request =
        new Request.Builder()
            .url(url)
            .header("User-Agent", "Rubricator/" + version + " (a tagger for TEI editions)")
            .header("Accept", "application/json");
    try {
      headers.forEach(request::header);
    } catch (IllegalArgumentException e) {
      // The library's own words would quote the value.
      throw new WebFailure("web.badKey");
    }
    return request;
  }

  private Reply send(Request request, BooleanSupplier cancelled) {
    String host = request.url().host();
    CompletableFuture<Reply> answer = new CompletableFuture<>();
    Call call = client.newCall(request);
    call.enqueue(
        new Callback() {
          @Override
          public void onFailure(Call failed, IOException cause) {
            answer.completeExceptionally(failure(host, cause));
          }

          @Override
          public void onResponse(Call answered, Response response) {
            try (response) {
              answer.complete(read(response, host));
            } catch (IOException e) {
              onFailure(answered, e);
            } catch (RuntimeException e) {
              answer.completeExceptionally(e);
            }
          }
        });
    try {
      return Waiting.on(answer, cancelled);
    } finally {
      if (!answer.isDone()) {
        call.cancel();
      }
    }
  }

  private static WebFailure failure(String host, IOException cause) {
    return cause instanceof InterruptedIOException
        ? new WebFailure("web.timeout", host)
        : new WebFailure(
            "web.unreachable",
            host,
            Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()));
  }

  private static Reply read(Response response, String host) throws IOException {
    BufferedSource body = response.body().source();
    if (body.request(LONGEST_ANSWER + 1L)) {
      throw new WebFailure("web.tooLong", host, LONGEST_ANSWER >> 20);
    }
    Map<String, String> headers = new HashMap<>();
    response
        .headers()
        .names()
        .forEach(name -> headers.put(name.toLowerCase(Locale.ROOT), response.header(name, "")));
    return new Reply(response.code(), headers, body.readUtf8());
  }
}
