/** The spec of a model as immutable records. A record's components are its YAML keys, in order. */
@NullMarked
package org.hydrobuild.dsl;

import org.jspecify.annotations.NullMarked;
