/** Checks the meaning of a bound definition, and reports all its mistakes at once. */
@NullMarked
package org.hydrobuild.dsl.compiler.check;

import org.jspecify.annotations.NullMarked;
