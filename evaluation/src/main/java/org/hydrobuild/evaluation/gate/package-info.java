/** The verdict on a model: its gates, its last release and its weaknesses. */
@NullMarked
package org.hydrobuild.evaluation.gate;

import org.jspecify.annotations.NullMarked;
