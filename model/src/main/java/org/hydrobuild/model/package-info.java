/** A trained model, and how its networks are run. */
@NullMarked
package org.hydrobuild.model;

import org.jspecify.annotations.NullMarked;
