/** Turns a tree into the records of the spec, and keeps the sound parts of one with mistakes. */
@NullMarked
package org.hydrobuild.dsl.compiler.bind;

import org.jspecify.annotations.NullMarked;
