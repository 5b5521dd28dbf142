/**
 * The spec of a model as immutable records. A record's components are its YAML keys, in order, and the
 * {@link org.hydrobuild.dsl.Key} on each says what it means.
 *
 * <p>A later release may add keys to a record, and options to a sealed type or an enum. So make a spec with
 * {@link org.hydrobuild.dsl.builder} or {@link org.hydrobuild.dsl.yaml}, which also check it, and call a record's
 * constructor only where a builder takes that record.
 *
 * <p>This package is public API, but for what is marked {@link org.hydrobuild.dsl.Internal}. Its subpackages are
 * internal unless they say the same.
 */
@NullMarked
package org.hydrobuild.dsl;

import org.jspecify.annotations.NullMarked;
