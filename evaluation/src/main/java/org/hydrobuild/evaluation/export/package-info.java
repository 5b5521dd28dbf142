/** Results as files for other programs: CSV and JUnit XML. Not a public interface. */
@NullMarked
package org.hydrobuild.evaluation.export;

import org.jspecify.annotations.NullMarked;
