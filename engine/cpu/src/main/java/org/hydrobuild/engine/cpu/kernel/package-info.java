/** The inner loops. In the whole engine, only classes named {@code Vector*} touch the incubator module. */
@NullMarked
package org.hydrobuild.engine.cpu.kernel;

import org.jspecify.annotations.NullMarked;
