/** Runs jobs in a forked JVM, and skips those that are up to date. */
@NullMarked
package org.hydrobuild.maven.worker;

import org.jspecify.annotations.NullMarked;
