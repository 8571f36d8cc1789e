package org.rubricator.detect;

import org.rubricator.onnx.Device;

/** A detector that runs a model, and so may throw {@link org.rubricator.onnx.ModelFailure}. */
public interface ModelDetector extends Detector {
  Device device();
}
