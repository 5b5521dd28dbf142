/** Trains the restarts of a model, and chooses what is shipped. */
@NullMarked
package org.hydrobuild.training;

import org.jspecify.annotations.NullMarked;
