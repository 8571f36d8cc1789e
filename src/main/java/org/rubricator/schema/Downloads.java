package org.rubricator.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubricator.input.AtomicFile;
import org.rubricator.input.Message;
import org.rubricator.input.TextFile;

/** The remote files of one schema: from the cache, or from the network if the user agrees. */
final class Downloads {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final int MAX_BYTES = 50_000_000;

  private final @Nullable Path cache;
  private final Predicate<URI> consent;
  private final Map<Path, byte[]> fetched = new HashMap<>();
  private final List<Path> cached = new ArrayList<>();
  private final Set<String> agreedHosts = new HashSet<>();

  Downloads(@Nullable Path cache, Predicate<URI> consent) {
    this.cache = cache;
    this.consent = consent;
  }

  static Downloads none() {
    return new Downloads(null, address -> false);
  }

  byte[] get(URI address) {
    if (cache == null
        || address.getHost() == null
        || !address.toString().matches("(?i)https?:.*")) {
      throw new Unavailable(address.toString(), Message.of("schema.nowhere"));
    }
    Path copy =
        cache.resolve(UUID.nameUUIDFromBytes(address.toString().getBytes(UTF_8)).toString());
    cached.add(copy);
    if (Files.isRegularFile(copy)) {
      return TextFile.bytesOf(copy);
    }
    if (!agreedHosts.contains(address.getAuthority()) && !consent.test(address)) {
      throw new Unavailable(address.toString(), Message.of("schema.noConsent"));
    }
    agreedHosts.add(address.getAuthority());
    return fetched.computeIfAbsent(copy, unused -> fetch(address));
  }

  /** To be called once the schema has compiled, so that an error page is never cached. */
  List<Path> keep() {
    fetched.forEach(AtomicFile::write);
    return cached;
  }

  private static byte[] fetch(URI address) {
    HttpClient client =
        HttpClient.newBuilder()
            .followRedirects(HttpClient.Redirect.NORMAL)
            .connectTimeout(Duration.ofSeconds(15))
            .build();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Consumer<Optional<byte[]>> collect =
        part -> {
          if (body.size() <= MAX_BYTES) {
            part.ifPresent(body::writeBytes);
          }
        };
    Future<HttpResponse<Void>> answer =
        client.sendAsync(
            HttpRequest.newBuilder(address).build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(collect));
    String cause;
    try {
      int status = answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).statusCode();
      if (status == 200 && body.size() <= MAX_BYTES) {
        return body.toByteArray();
      }
      cause = status == 200 ? "it is larger than 50 MB" : "the server answered " + status;
    } catch (java.util.concurrent.ExecutionException e) {
      cause = Optional.ofNullable(e.getCause()).map(Throwable::getMessage).orElse("no connection");
    } catch (java.util.concurrent.TimeoutException e) {
      cause = "no answer within a minute";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      answer.cancel(true);
    }
    throw new Unavailable(address.toString(), Message.of("schema.failed", cause));
  }
}
