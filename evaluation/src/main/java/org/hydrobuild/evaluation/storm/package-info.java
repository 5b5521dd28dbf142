/** The storm check: whether more rain gives a model more river. */
@NullMarked
package org.hydrobuild.evaluation.storm;

import org.jspecify.annotations.NullMarked;
