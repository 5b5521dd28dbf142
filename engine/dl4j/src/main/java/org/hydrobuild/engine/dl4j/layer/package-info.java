/** A network as a chain of operations, between which a batch is a dense array {@code [step][sample][unit]}. */
@NullMarked
package org.hydrobuild.engine.dl4j.layer;

import org.jspecify.annotations.NullMarked;
