/** Formulas and models of physical hydrology. */
@NullMarked
package org.hydrobuild.physics;

import org.jspecify.annotations.NullMarked;
