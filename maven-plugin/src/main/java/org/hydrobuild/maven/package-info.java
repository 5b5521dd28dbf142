/** The goals and their parameters. Each says what it needs of the worker, and does none of the work. */
@NullMarked
package org.hydrobuild.maven;

import org.jspecify.annotations.NullMarked;
