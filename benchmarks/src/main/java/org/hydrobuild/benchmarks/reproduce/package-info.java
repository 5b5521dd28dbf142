/** Runs the examples on real records. */
@NullMarked
package org.hydrobuild.benchmarks.reproduce;

import org.jspecify.annotations.NullMarked;
