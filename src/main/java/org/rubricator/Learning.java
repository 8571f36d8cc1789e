package org.rubricator;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rubricator.detect.DetectionContext;
import org.rubricator.input.Folders;
import org.rubricator.input.InputException;
import org.rubricator.input.LineIndex;
import org.rubricator.input.Message;
import org.rubricator.learn.Advisers;
import org.rubricator.learn.Corpus;
import org.rubricator.learn.EditionModel;
import org.rubricator.learn.LearnedFolder;
import org.rubricator.learn.Recipe;
import org.rubricator.learn.Schooling;
import org.rubricator.learn.Tuning;
import org.rubricator.markup.Origin;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.Profile;
import org.rubricator.reading.TextReader;
import org.rubricator.settings.Option;
import org.rubricator.settings.Options;

/** One request's way from tagged files to a learned model. */
final class Learning {
  private final LearningRequest request;
  private final Toolbox tools;
  private final Progress progress;
  private final List<Path> files;
  private final Options options;
  private final Profile profile;
  private final Notices notices;
  private final List<String> failures = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Learning(LearningRequest request, Options strongest, Toolbox tools) {
    this.request = request;
    this.tools = tools;
    this.progress = new Progress(request.monitor);
    progress.enter(Monitor.Stage.PREPARING, 0.05, 1);
    this.files =
        request.paths.stream()
            .flatMap(path -> Folders.files(path, ".xml", ".tei").stream())
            .map(file -> file.toAbsolutePath().normalize())
            .distinct()
            .toList();
    this.options =
        strongest
            .over(tools.projects().optionsFor(Origin.ofPath(request.paths.get(0))))
            .over(request.preferences.options());
    this.profile = tools.projects().generalProfile(options);
    this.notices = new Notices(new LineIndex(""), request.locale);
  }

  LearningResult run() {
    LearnedFolder folder =
        request.folder != null
            ? new LearnedFolder(request.folder)
            : tools.projects().learnedFolder(options).orElseThrow();
    folder.requireWritable();
    Advisers advisers = tools.detectors().advisers(options, profile, notices, device -> {});
    progress.enter(Monitor.Stage.READING, 0.3, files.size());
    Corpus corpus = Corpus.read(files, this::open, advisers);
    if (corpus.isEmpty()) {
      String reason = Message.of("learn.nothing", files.size()).in(request.locale);
      throw new InputException(
          request.paths.get(0).toString(),
          0,
          String.join("\n", Stream.concat(Stream.of(reason), failures.stream()).toList()));
    }
    boolean registers = !options.get(Option.REGISTERS).orElse(List.of()).isEmpty();
    Schooling schooling = new Schooling(corpus, profile, registers, progress::checkpoint);
    LearningReport report = new LearningReport(request.locale);
    report.corpus(corpus);
    Recipe recipe =
        request.tuning == null
            ? folder.recipe()
            : tune(schooling, corpus, folder, request.tuning, report);
    progress.enter(Monitor.Stage.TESTING, 0.65, corpus.steps(recipe));
    Schooling.Exam exam = schooling.examine(recipe);
    progress.enter(Monitor.Stage.LEARNING, 1, corpus.steps(recipe));
    EditionModel model = schooling.train(recipe);
    folder.write(model, corpus);
    report.conventions(model, model.adapt(profile));
    report.exam(exam);
    notices.byLine().forEach(notice -> warnings.add(notice.message()));
    return report.result(folder.path(), warnings, failures);
  }

  private Recipe tune(
      Schooling schooling,
      Corpus corpus,
      LearnedFolder folder,
      Duration time,
      LearningReport report) {
    if (!Tuning.isPossible(corpus)) {
      report.add("learn.tooFewToTune");
      return folder.recipe();
    }
    progress.enter(Monitor.Stage.TUNING, 0.3, 1);
    long started = System.nanoTime();
    Tuning.Result result =
        new Tuning(schooling, folder.path())
            .run(() -> Duration.ofNanos(System.nanoTime() - started).compareTo(time) >= 0);
    report.tuning(result);
    return result.best().recipe();
  }

  private Optional<DetectionContext> open(Path file) {
    progress.checkpoint();
    try {
      TextReader reader = new TextReader(XmlDocument.read(file), profile.roles());
      return Optional.of(
          new DetectionContext(
              reader,
              profile,
              List.of(),
              unread -> warnings.add(unread.reason()),
              progress::stopIfCancelled));
    } catch (InputException e) {
      failures.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
