/** What a gauge measured, and all that follows from it whatever a model predicts: floods, rain, climatology. */
@NullMarked
package org.hydrobuild.evaluation.observed;

import org.jspecify.annotations.NullMarked;
