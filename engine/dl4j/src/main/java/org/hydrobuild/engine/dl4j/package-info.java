/** The engine on Deeplearning4j. Between layers a batch is a dense array {@code [step][sample][unit]}. */
@NullMarked
package org.hydrobuild.engine.dl4j;

import org.jspecify.annotations.NullMarked;
