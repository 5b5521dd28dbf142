/** Results as files for other programs: CSV and JUnit XML. */
@NullMarked
package org.hydrobuild.evaluation.export;

import org.jspecify.annotations.NullMarked;
