/** Internal. Runs ONNX models on the best device at hand. No other package sees the runtime. */
@NullMarked
package org.rubricator.onnx;

import org.jspecify.annotations.NullMarked;
