/** From definitions to checked specs: first their shape, then their meaning, with all mistakes reported at once. */
@NullMarked
package org.hydrobuild.dsl.compiler;

import org.jspecify.annotations.NullMarked;
