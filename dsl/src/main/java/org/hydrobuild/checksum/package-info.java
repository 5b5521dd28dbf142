/** The checksum that pins data, seals artifacts and names cached results. Internal. */
@NullMarked
package org.hydrobuild.checksum;

import org.jspecify.annotations.NullMarked;
