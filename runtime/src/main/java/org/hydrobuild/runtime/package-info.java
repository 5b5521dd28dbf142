/** Loads a packaged model and predicts with it. Start at {@link org.hydrobuild.runtime.HydroModel}. */
@NullMarked
package org.hydrobuild.runtime;

import org.jspecify.annotations.NullMarked;
