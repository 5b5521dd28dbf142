/** The samples of a network, and the loop that fits it to them. */
@NullMarked
package org.hydrobuild.training.fit;

import org.jspecify.annotations.NullMarked;
