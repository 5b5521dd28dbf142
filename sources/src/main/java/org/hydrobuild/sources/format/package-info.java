/** One reader for each file format, and the list by which a file's format is recognised. */
@NullMarked
package org.hydrobuild.sources.format;

import org.jspecify.annotations.NullMarked;
