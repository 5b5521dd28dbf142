/**
 * Results for people: the report, the comparison page, the log table and the Markdown summary. Not a public interface.
 */
@NullMarked
package org.hydrobuild.evaluation.report;

import org.jspecify.annotations.NullMarked;
