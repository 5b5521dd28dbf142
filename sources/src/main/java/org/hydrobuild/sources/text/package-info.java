/** How files spell names, numbers, missing values and units, and how a message quotes them. */
@NullMarked
package org.hydrobuild.sources.text;

import org.jspecify.annotations.NullMarked;
