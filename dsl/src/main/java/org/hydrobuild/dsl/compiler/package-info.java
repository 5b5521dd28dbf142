/** Loads a project's definitions with all that they inherit, and compiles them to checked specs. */
@NullMarked
package org.hydrobuild.dsl.compiler;

import org.jspecify.annotations.NullMarked;
