/** The artifact format: a trained model as a folder of data files. */
@NullMarked
package org.hydrobuild.model.archive;

import org.jspecify.annotations.NullMarked;
