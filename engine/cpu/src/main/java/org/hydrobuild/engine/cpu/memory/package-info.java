/** Where values and weights lie, in sizes that suit the processor: units lie in the lanes of a vector. */
@NullMarked
package org.hydrobuild.engine.cpu.memory;

import org.jspecify.annotations.NullMarked;
