/** Heads, which turn what a network's layers give into predictions. */
@NullMarked
package org.hydrobuild.model.head;

import org.jspecify.annotations.NullMarked;
