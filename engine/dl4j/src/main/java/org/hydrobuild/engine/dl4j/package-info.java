/** The engine on Deeplearning4j: its learner and optimiser, and the care of the device's memory. */
@NullMarked
package org.hydrobuild.engine.dl4j;

import org.jspecify.annotations.NullMarked;
