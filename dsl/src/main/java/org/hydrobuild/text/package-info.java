/** Numbers and lists as people read them, the same in every locale. */
@NullMarked
package org.hydrobuild.text;

import org.jspecify.annotations.NullMarked;
