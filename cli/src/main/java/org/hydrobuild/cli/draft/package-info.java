/** Drafts a first definition, and the project around it, from data files. */
@NullMarked
package org.hydrobuild.cli.draft;

import org.jspecify.annotations.NullMarked;
