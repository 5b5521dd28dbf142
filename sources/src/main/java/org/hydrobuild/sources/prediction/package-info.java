/** Reads new files for a trained model, to the same effect as its training files were read. */
@NullMarked
package org.hydrobuild.sources.prediction;

import org.jspecify.annotations.NullMarked;
