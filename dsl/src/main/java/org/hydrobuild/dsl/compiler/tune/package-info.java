/** Writes a definition's search out as trials. */
@NullMarked
package org.hydrobuild.dsl.compiler.tune;

import org.jspecify.annotations.NullMarked;
