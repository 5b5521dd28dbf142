/** The artifact format: a trained model as a folder of data files. */
@NullMarked
package org.hydrobuild.runtime.artifact;

import org.jspecify.annotations.NullMarked;
