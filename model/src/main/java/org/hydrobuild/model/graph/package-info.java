/** Tensors and ONNX operators, in which a head states its exported form. */
@NullMarked
package org.hydrobuild.model.graph;

import org.jspecify.annotations.NullMarked;
