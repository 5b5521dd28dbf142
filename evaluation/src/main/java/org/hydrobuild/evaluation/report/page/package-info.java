/** The blocks that a page is made of, and how they become HTML, Markdown or plain text. */
@NullMarked
package org.hydrobuild.evaluation.report.page;

import org.jspecify.annotations.NullMarked;
