/** Finds a source's files on disk, at a URL or in an artifact, and opens each as bytes or text. */
@NullMarked
package org.hydrobuild.sources.fetch;

import org.jspecify.annotations.NullMarked;
