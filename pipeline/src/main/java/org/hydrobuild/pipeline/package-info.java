/** The steps of a build, from definitions to a jar of models that have passed their gates. */
@NullMarked
package org.hydrobuild.pipeline;

import org.jspecify.annotations.NullMarked;
