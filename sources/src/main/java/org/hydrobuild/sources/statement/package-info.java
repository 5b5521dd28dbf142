/** Finds what a table says of its units, its zone and its times: in names, legends, keys and titles. */
@NullMarked
package org.hydrobuild.sources.statement;

import org.jspecify.annotations.NullMarked;
