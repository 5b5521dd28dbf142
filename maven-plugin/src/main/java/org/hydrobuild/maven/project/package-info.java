/** The Maven project: its packaging, its own classes and its repositories. */
@NullMarked
package org.hydrobuild.maven.project;

import org.jspecify.annotations.NullMarked;
