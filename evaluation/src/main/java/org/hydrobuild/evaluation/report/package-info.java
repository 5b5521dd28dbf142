/** Results for people: the report, the pages on a search and on several models, the summary and the model card. */
@NullMarked
package org.hydrobuild.evaluation.report;

import org.jspecify.annotations.NullMarked;
