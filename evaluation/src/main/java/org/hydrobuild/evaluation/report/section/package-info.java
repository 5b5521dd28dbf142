/** The sections of a model's report, one class each. */
@NullMarked
package org.hydrobuild.evaluation.report.section;

import org.jspecify.annotations.NullMarked;
