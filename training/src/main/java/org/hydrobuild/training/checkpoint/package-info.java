/** Where training stands, and how that is written down and taken up again. */
@NullMarked
package org.hydrobuild.training.checkpoint;

import org.jspecify.annotations.NullMarked;
