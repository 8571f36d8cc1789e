package org.rubricator.schema;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubricator.input.FileCache;
import org.rubricator.input.InputException;
import org.rubricator.input.Message;
import org.rubricator.markup.Address;
import org.rubricator.markup.Instruction;
import org.rubricator.markup.Node;
import org.rubricator.markup.XmlDocument;

/** Finds the schemas of documents, and keeps them compiled. Safe to share between threads. */
public final class Schemas {
  private static final String RELAX_NG = "http://relaxng.org/ns/structure/1.0";
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(60);

  private final TeiTable tei = new TeiTable();
  private final FileCache<Key, Grammar> compiled = new FileCache<>();
  private final Map<URI, Failure> failedDownloads = new ConcurrentHashMap<>();

  private @Nullable TeiTable labelled;

  private record Key(URI address, List<Path> catalogs, Path cache) {}

  /** A schema that is named on this line, and why it is not at hand. */
  public record Missing(int line, Message message) {
    static Missing of(int line, String address, Message reason) {
      return new Missing(line, Message.of("schema.missing", address, reason));
    }
  }

  private record Failure(Unavailable reason, long at) {}

  /**
   * What a document is held to.
   *
   * @param validates false where the table of TEI P5 stands in for a schema
   * @param missing the schemas that were named but not at hand
   */
  public record Found(List<Grammar> grammars, boolean validates, List<Missing> missing) {}

  /** The user's choice; else the document's {@code xml-model}s; else the host's; else TEI P5. */
  public Found find(XmlDocument document, SchemaSearch search) {
    if (search.chosen() != null) {
      return new Found(List.of(require(search.chosen(), search)), true, List.of());
    }
    List<Grammar> grammars = new ArrayList<>();
    List<Missing> missing = new ArrayList<>();
    Path file = document.origin().file();
    URI base = file == null ? URI.create("") : file.toAbsolutePath().toUri();
    for (Node node : document.topLevel()) {
      Optional<String> href =
          node instanceof Instruction model ? relaxNgOf(model) : Optional.empty();
      if (href.isPresent()) {
        int line = document.lines().lineOf(node.start());
        Address.resolve(base, href.get())
            .ifPresentOrElse(
                address -> attempt(address, search, line, missing).ifPresent(grammars::add),
                () -> missing.add(Missing.of(line, href.get(), Message.of("schema.badAddress"))));
      }
    }
    if (grammars.isEmpty() && search.offered() != null) {
      attempt(search.offered(), search, 0, missing).ifPresent(grammars::add);
      // A host that has its own copy of a remote schema declines the download, and offers that.
      missing.removeIf(
          one ->
              !grammars.isEmpty()
                  && one.message().arguments().contains(Message.of("schema.noConsent")));
    }
    return new Found(grammars.isEmpty() ? List.of(tei) : grammars, !grammars.isEmpty(), missing);
  }

  /** Where no schema is even named, a reference may have the label that TEI does not give it. */
  public Found allowingLabels(Found found) {
    return found.validates() || !found.missing().isEmpty()
        ? found
        : new Found(List.of(withLabels()), false, List.of());
  }

  private synchronized TeiTable withLabels() {
    if (labelled == null) {
      labelled = new TeiTable("bibl", "label");
    }
    return labelled;
  }

  /** Compiles a schema that the user chose; it is an error if it is not at hand. */
  public Grammar require(URI address, SchemaSearch search) {
    try {
      return load(address, search);
    } catch (Unavailable e) {
      throw new InputException(e.address, 0, "this schema " + e.getMessage());
    }
  }

  /** Whether the document is TEI, or else what its schemas describe. */
  public boolean isMeant(XmlDocument document, Found found) {
    return tei.allowsRoot(document)
        || found.grammars().stream().allMatch(one -> one.allowsRoot(document));
  }

  private Optional<Grammar> attempt(
      URI address, SchemaSearch search, int line, List<Missing> missing) {
    try {
      return Optional.of(load(address, search));
    } catch (Unavailable e) {
      missing.add(Missing.of(line, e.address, e.reason));
      return Optional.empty();
    }
  }

  private Grammar load(URI address, SchemaSearch search) {
    return compiled.get(
        new Key(address, search.catalogs(), search.cache()),
        () -> {
          AtomicBoolean agreed = new AtomicBoolean();
          Predicate<URI> consent =
              remote -> {
                // A run over a whole edition should not wait for a dead server once for each file.
                Failure last = failedDownloads.get(address);
                if (last != null && System.nanoTime() - last.at() < RETRY_NANOS) {
                  throw last.reason();
                }
                agreed.set(search.consent().test(remote));
                return agreed.get();
              };
          SchemaFiles files =
              new SchemaFiles(
                  new Catalogs(search.catalogs()), new Downloads(search.cache(), consent));
          try {
            Grammar grammar = SchemaCompiler.compile(address, files, tei);
            return new FileCache.Built<>(grammar, files.finish());
          } catch (Unavailable e) {
            if (agreed.get()) {
              failedDownloads.put(address, new Failure(e, System.nanoTime()));
            }
            throw e;
          }
        });
  }

  private static Optional<String> relaxNgOf(Instruction instruction) {
    Map<String, String> given = instruction.pseudoAttributes();
    if (instruction.target().equals("oxygen")) {
      return Optional.ofNullable(given.get("RNGSchema"));
    }
    String language = given.get("schematypens");
    boolean relaxNg =
        language != null
            ? language.strip().equals(RELAX_NG)
            : given.getOrDefault("type", "").contains("relax-ng")
                || given.getOrDefault("href", "").strip().matches("(?i).*\\.rn[gc]");
    return Optional.ofNullable(
        instruction.target().equals("xml-model") && relaxNg ? given.get("href") : null);
  }
}
