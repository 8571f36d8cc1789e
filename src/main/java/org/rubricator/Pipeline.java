package org.rubricator;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.rubricator.detect.Candidate;
import org.rubricator.detect.DetectionContext;
import org.rubricator.detect.Detector;
import org.rubricator.detect.Mention;
import org.rubricator.detect.Mentions;
import org.rubricator.input.InputException;
import org.rubricator.input.LineIndex;
import org.rubricator.input.Message;
import org.rubricator.markup.Edit;
import org.rubricator.markup.Origin;
import org.rubricator.markup.XmlDocument;
import org.rubricator.markup.XmlFile;
import org.rubricator.onnx.Device;
import org.rubricator.place.Placer;
import org.rubricator.place.Tag;
import org.rubricator.profile.Profile;
import org.rubricator.reading.TextReader;
import org.rubricator.review.Markers;
import org.rubricator.review.TrackedChanges;
import org.rubricator.schema.SchemaSearch;
import org.rubricator.schema.Schemas;
import org.rubricator.settings.Option;
import org.rubricator.settings.Options;
import org.rubricator.settings.Values;

/** One request's way from XML text to insertions. */
final class Pipeline {
  private final AnnotationRequest request;
  private final Toolbox tools;
  private final Progress progress;
  private final XmlDocument document;
  private final Options options;
  private final Notices notices;

  Pipeline(AnnotationRequest request, Options strongest, Toolbox tools) {
    this.request = request;
    this.tools = tools;
    this.progress = new Progress(request.monitor);
    progress.enter(Monitor.Stage.PREPARING, 0.15, 1);
    Origin origin = request.location == null ? Origin.unsaved() : Origin.of(request.location);
    this.options =
        strongest.over(tools.projects().optionsFor(origin)).over(request.preferences.options());
    this.document =
        request.findings == null && tools.isFirstUse()
            ? parseWhileLoading(origin)
            : XmlDocument.parse(request.text, origin);
    this.notices = new Notices(document.lines(), request.locale);
  }

  /**
   * Fills the detectors' cache on another thread, and the schemas' on this one. What fails to load
   * here fails again, and is reported, when the job asks for it.
   */
  private XmlDocument parseWhileLoading(Origin origin) {
    Notices unheard = new Notices(new LineIndex(""), request.locale);
    CompletableFuture<?> detectors =
        CompletableFuture.runAsync(
            () ->
                tools
                    .detectors()
                    .of(options, tools.projects().profile(options), unheard, device -> {}),
            task -> new Thread(task, "Rubricator loading").start());
    try {
      XmlDocument parsed = XmlDocument.parse(request.text, origin);
      try {
        tools
            .schemas()
            .find(parsed, tools.schemaSearch(options, origin, request.hostSchema, schema -> false));
      } catch (InputException notYet) {
        // The schema may be one that needs the user's consent.
      }
      return parsed;
    } finally {
      detectors.exceptionally(failure -> null).join();
    }
  }

  AnnotationResult run() {
    Profile profile = tools.projects().profile(options);
    List<Detector> detectors =
        request.findings == null
            ? tools.detectors().of(options, profile, notices, this::announce)
            : List.of();
    SchemaSearch search =
        tools.schemaSearch(
            options, document.origin(), request.hostSchema, request.monitor::mayDownload);
    Schemas.Found schemas = tools.schemas().find(document, search);
    TrackedChanges changes = new TrackedChanges(document);
    if (!schemas.validates() && !tools.schemas().isTei(document)) {
      notices.add(
          Notice.Kind.NOT_READ,
          document.lines().lineOf(document.root().start()),
          Message.of("notice.notTei", document.root().name().qualified()));
      return result(List.of(), changes, false);
    }
    document.unread().forEach(notices::notRead);
    notices.of(schemas);

    progress.enter(Monitor.Stage.READING, 0.2, 1);
    TextReader reader = new TextReader(document, profile.roles());
    Placer placer = new Placer(changes, profile, schemas.grammars(), progress::checkpoint);
    if (request.findings != null) {
      placer.place(new GivenFindings(reader, profile, notices).candidates(request.findings));
    } else {
      List<Mention> mentions = Mentions.in(reader, profile, changes.undecided());
      double threshold = options.get(Option.THRESHOLD).orElse(Values.DEFAULT_THRESHOLD);
      new Detection(request.scope.in(document, tools), threshold, notices, progress)
          .run(
              detectors,
              new DetectionContext(
                  reader, profile, mentions, notices::notRead, progress::checkpoint),
              placer);
    }
    placer.remarks().forEach(notices::of);
    return result(placer.tags(), changes, schemas.validates());
  }

  private void announce(Device device) {
    request.monitor.device(device.type().label(), device.description().in(request.locale));
  }

  private AnnotationResult result(List<Tag> tags, TrackedChanges changes, boolean validated) {
    Charset declared = XmlFile.declaredEncoding(request.text, document.origin().name());
    Charset encoding = Objects.requireNonNullElse(request.encoding, declared);
    // Where the two disagree, only ASCII is sure to be read back as it was meant.
    boolean agreed = encoding.name().startsWith(declared.name());
    List<Edit> edits =
        Tag.insertions(tags, opening(changes, agreed ? encoding : StandardCharsets.US_ASCII));
    String text = Edit.apply(request.text, edits);
    if (!edits.isEmpty()) {
      assertWellFormed(text);
    }
    XmlFile stored = request.stored;
    return new AnnotationResult(
        text,
        () ->
            stored != null
                ? stored.encode(text)
                : XmlFile.encode(text, encoding, document.origin().name()),
        edits.stream().map(edit -> new Insertion(edit.span().start(), edit.text())).toList(),
        tags.stream().map(this::suggestion).toList(),
        notices.byLine(),
        validated);
  }

  private Function<Tag, String> opening(TrackedChanges changes, Charset encoding) {
    if (request.mode == Mode.DIRECT) {
      return tag -> tag.startTag(encoding);
    }
    Markers markers =
        new Markers(
            changes,
            options.get(Option.REVIEWER).orElse(Markers.DEFAULT_REVIEWER),
            Objects.requireNonNullElseGet(
                request.time, () -> ZonedDateTime.now(java.time.ZoneId.systemDefault())),
            encoding);
    return tag ->
        markers.around(
            tag.startTag(encoding),
            tag.span().start(),
            tag.candidate().confidence(),
            tag.candidate().source());
  }

  // A last guard by a parser that shares no code with ours: no fault of ours may reach a file.
  private void assertWellFormed(String text) {
    try {
      XmlDocument.check(text, document.origin());
    } catch (InputException e) {
      throw new InputException(
          e.file(),
          e.line(),
          "nothing was changed, since the new tags would have broken the file ("
              + e.reason()
              + "); please report this");
    }
  }

  private Suggestion suggestion(Tag tag) {
    Candidate found = tag.candidate();
    return new Suggestion(
        tag.span().start(),
        tag.span().end(),
        document.lines().lineOf(found.sourceSpan().start()),
        found.text(),
        found.kind().name(),
        tag.name().local(),
        tag.attributes(),
        found.confidence(),
        found.source());
  }
}
