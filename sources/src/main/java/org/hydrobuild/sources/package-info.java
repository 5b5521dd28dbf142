/** Reads a watershed's files, as agencies and spreadsheets write them, into series on one time axis. */
@NullMarked
package org.hydrobuild.sources;

import org.jspecify.annotations.NullMarked;
