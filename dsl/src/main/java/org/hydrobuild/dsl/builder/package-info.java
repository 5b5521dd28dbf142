/**
 * Definitions in Java. Start from {@link org.hydrobuild.dsl.builder.HydroDsl}.
 *
 * <p>This package is public API, but for what is marked {@link org.hydrobuild.dsl.Internal}.
 */
@NullMarked
package org.hydrobuild.dsl.builder;

import org.jspecify.annotations.NullMarked;
