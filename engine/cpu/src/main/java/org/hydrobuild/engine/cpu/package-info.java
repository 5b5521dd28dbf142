/** The engine on the Java Vector API: a thread takes a tile of samples through the network, forward and back. */
@NullMarked
package org.hydrobuild.engine.cpu;

import org.jspecify.annotations.NullMarked;
