/** The conventional models that a network is scored against. */
@NullMarked
package org.hydrobuild.evaluation.baseline;

import org.jspecify.annotations.NullMarked;
