/**
 * The verdict on a model: its gates, its last release, and what a reader should know besides. Not a public interface.
 */
@NullMarked
package org.hydrobuild.evaluation.gate;

import org.jspecify.annotations.NullMarked;
