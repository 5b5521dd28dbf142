/** Writes out what a definition leaves implied: layouts of data sets, presets and defaults. */
@NullMarked
package org.hydrobuild.dsl.compiler.expand;

import org.jspecify.annotations.NullMarked;
