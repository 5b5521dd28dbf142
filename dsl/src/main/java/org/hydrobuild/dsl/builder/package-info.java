/** Definitions in Java. Start from {@link org.hydrobuild.dsl.builder.HydroDsl}. */
@NullMarked
package org.hydrobuild.dsl.builder;

import org.jspecify.annotations.NullMarked;
