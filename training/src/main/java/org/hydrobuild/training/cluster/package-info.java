/** Jobs sent as bytes to other machines. */
@NullMarked
package org.hydrobuild.training.cluster;

import org.jspecify.annotations.NullMarked;
