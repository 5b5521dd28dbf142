/** The canonical YAML form of a spec. */
@NullMarked
package org.hydrobuild.dsl.yaml;

import org.jspecify.annotations.NullMarked;
