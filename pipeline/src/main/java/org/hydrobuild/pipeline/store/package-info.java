/** Keeps trained models and baselines under fingerprints of all that decides them. */
@NullMarked
package org.hydrobuild.pipeline.store;

import org.jspecify.annotations.NullMarked;
