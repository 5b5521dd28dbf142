/** Trained models as ONNX graphs. */
@NullMarked
package org.hydrobuild.export;

import org.jspecify.annotations.NullMarked;
