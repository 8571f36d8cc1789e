package org.rubricator;

import java.util.List;
import java.util.Optional;
import org.rubricator.detect.ModelDetector;
import org.rubricator.detect.transformer.ClassifierDetector;
import org.rubricator.detect.transformer.GlinerDetector;
import org.rubricator.input.Message;
import org.rubricator.models.ModelFolder;
import org.rubricator.models.ModelStore;
import org.rubricator.onnx.Device;
import org.rubricator.settings.Option;
import org.rubricator.settings.Options;
import org.rubricator.settings.Values;

/** The model that the settings name beside the built-in one, and the detector that it calls for. */
record ExtraModel(String detector, ModelFolder folder) {
  /** Empty if there is none to run; a notice says so where the user expects one. */
  static Optional<ExtraModel> of(Options options, Notices notices) {
    List<String> named = options.get(Option.DETECTORS).orElse(Values.DETECTORS);
    List<String> wanted = Values.EXTRA_DETECTORS.stream().filter(named::contains).toList();
    Optional<String> name = options.get(Option.EXTRA_MODEL);
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    Optional<ExtraModel> model =
        name.flatMap(new ModelStore(options.home())::find)
            .map(
                folder ->
                    new ExtraModel(
                        folder.isTokenClassifier() ? ClassifierDetector.NAME : GlinerDetector.NAME,
                        folder));
    if (name.isPresent() && model.isEmpty()) {
      notices.add(Notice.Kind.NOT_RUN, 0, Message.of("notice.modelAbsent", name.get()));
      return Optional.empty();
    }
    model = model.filter(found -> wanted.contains(found.detector));
    if (model.isEmpty() && (wanted.size() == 1 || wanted.size() == named.size())) {
      notices.add(Notice.Kind.NOT_RUN, 0, Message.of("notice.noModel", wanted.get(0)));
    }
    return model;
  }

  ModelDetector load(Device device) {
    return detector.equals(GlinerDetector.NAME)
        ? new GlinerDetector(folder, device)
        : new ClassifierDetector(folder, device);
  }
}
