/** Restarts and trials as jobs, and the queue that takes them to their ends. */
@NullMarked
package org.hydrobuild.training.job;

import org.jspecify.annotations.NullMarked;
