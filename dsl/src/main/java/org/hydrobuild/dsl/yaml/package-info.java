/** The canonical YAML form of a spec, and its JSON Schema. */
@NullMarked
package org.hydrobuild.dsl.yaml;

import org.jspecify.annotations.NullMarked;
