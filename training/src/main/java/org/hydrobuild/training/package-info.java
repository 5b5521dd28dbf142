/** Fits a model to a record. Shuffling, losses and the choice of epoch are here, once for every engine. */
@NullMarked
package org.hydrobuild.training;

import org.jspecify.annotations.NullMarked;
