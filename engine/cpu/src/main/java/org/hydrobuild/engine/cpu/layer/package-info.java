/** A network as a list of operations on a tile of samples, each with its forward and backward pass. */
@NullMarked
package org.hydrobuild.engine.cpu.layer;

import org.jspecify.annotations.NullMarked;
