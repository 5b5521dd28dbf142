/** The commands and their options. */
@NullMarked
package org.hydrobuild.cli.command;

import org.jspecify.annotations.NullMarked;
