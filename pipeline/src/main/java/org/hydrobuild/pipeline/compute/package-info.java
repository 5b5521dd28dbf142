/** Where training runs: the engine, threads or cluster, the time budget and the log. */
@NullMarked
package org.hydrobuild.pipeline.compute;

import org.jspecify.annotations.NullMarked;
