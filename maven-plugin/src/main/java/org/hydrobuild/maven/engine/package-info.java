/** Chooses the engine that trains, and what the worker needs for it: a GPU's backend, or Spark. */
@NullMarked
package org.hydrobuild.maven.engine;

import org.jspecify.annotations.NullMarked;
