/** What the speed benchmarks and the reproductions share. */
@NullMarked
package org.hydrobuild.benchmarks;

import org.jspecify.annotations.NullMarked;
