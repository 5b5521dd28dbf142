/** The speed benchmarks. {@link org.hydrobuild.benchmarks.speed.Speed} starts a JVM for each. */
@NullMarked
package org.hydrobuild.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
