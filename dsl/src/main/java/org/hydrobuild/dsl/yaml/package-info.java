/**
 * The canonical YAML form of a spec.
 *
 * <p>This package is public API, but for what is marked {@link org.hydrobuild.dsl.Internal}.
 */
@NullMarked
package org.hydrobuild.dsl.yaml;

import org.jspecify.annotations.NullMarked;
