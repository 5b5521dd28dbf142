/** Runs trials and restarts as tasks of Apache Spark. */
@NullMarked
package org.hydrobuild.spark;

import org.jspecify.annotations.NullMarked;
