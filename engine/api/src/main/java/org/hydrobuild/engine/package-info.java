/** The contract of an engine, and all that must be the same on every engine: shapes, names, initial weights and masks. */
@NullMarked
package org.hydrobuild.engine;

import org.jspecify.annotations.NullMarked;
