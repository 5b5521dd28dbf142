/** The engine on the Java Vector API. Units lie in the lanes of a vector, and a thread takes a tile of samples through all stages, forward and back. Only classes named {@code Vector*} touch the incubator module. */
@NullMarked
package org.hydrobuild.engine.cpu;

import org.jspecify.annotations.NullMarked;
