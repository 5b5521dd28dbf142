/** Writes files and folders whole or not at all. Internal. */
@NullMarked
package org.hydrobuild.atomic;

import org.jspecify.annotations.NullMarked;
