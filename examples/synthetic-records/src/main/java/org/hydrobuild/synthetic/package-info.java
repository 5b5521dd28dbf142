/** Invents gauge records of rivers that do not exist. Seeded, so that every build writes the same files. */
@NullMarked
package org.hydrobuild.synthetic;

import org.jspecify.annotations.NullMarked;
