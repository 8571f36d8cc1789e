package org.rubricator.onnx;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtProvider;
import ai.onnxruntime.OrtSession.SessionOptions;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubricator.input.Message;

/** Sets the runtime up for a device. */
final class Providers {
  private static final Pattern MISSING_LIBRARY =
      Pattern.compile("(\\S+): cannot open shared object file");

  private Providers() {}

  /** Why this GPU cannot be used, as far as that shows without a model. */
  static Optional<Message> obstacle(Device.Type type) {
    boolean cuda = type == Device.Type.CUDA;
    if (!OrtEnvironment.getAvailableProviders()
        .contains(cuda ? OrtProvider.CUDA : OrtProvider.CORE_ML)) {
      return Optional.of(Message.of(cuda ? "device.noCudaPackage" : "device.noCoreMl"));
    }
    try (SessionOptions options = new SessionOptions()) {
      configure(options, type, 1);
      return Optional.empty();
    } catch (OrtException e) {
      String words = ModelFailure.words(e);
      Matcher missing = MISSING_LIBRARY.matcher(words);
      if (missing.find()) {
        return Optional.of(Message.of("device.noCudaLibrary", missing.group(1)));
      }
      return Optional.of(
          words.contains("error 126")
              ? Message.of("device.noCudaLibrary", "DLL")
              : Message.of("device.failed", type.label(), words));
    }
  }

  static void configure(SessionOptions options, Device.Type type, int threads) throws OrtException {
    options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    options.setIntraOpNumThreads(threads);
    options.setInterOpNumThreads(1);
    // Idle threads would otherwise keep a core busy inside someone's editor.
    options.addConfigEntry("session.intra_op.allow_spinning", "0");
    // The plan of a run's memory is kept for each shape of input, and ours all differ.
    options.setMemoryPatternOptimization(false);
    switch (type) {
      case CUDA -> options.addCUDA();
      case COREML -> options.addCoreML();
      case CPU -> {}
    }
  }
}
