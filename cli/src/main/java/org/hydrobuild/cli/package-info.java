/** The program: how it starts and talks, in a terminal or as the Maven plugin's worker. */
@NullMarked
package org.hydrobuild.cli;

import org.jspecify.annotations.NullMarked;
