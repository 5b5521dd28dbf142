/**
 * Loads a packaged model and predicts with it. Start at {@link org.hydrobuild.runtime.HydroModel}.
 *
 * <p>This package is public API, but for what is marked {@link org.hydrobuild.dsl.Internal}. Its subpackages are
 * internal unless they say the same.
 */
@NullMarked
package org.hydrobuild.runtime;

import org.jspecify.annotations.NullMarked;
