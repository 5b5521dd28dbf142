/** What came of many runs of training: the trials of a search, and the restarts of a model. */
@NullMarked
package org.hydrobuild.evaluation.search;

import org.jspecify.annotations.NullMarked;
