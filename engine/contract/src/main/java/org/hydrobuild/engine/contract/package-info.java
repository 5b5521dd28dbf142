/** The tests that every engine must pass, and what they compare it with. */
@NullMarked
package org.hydrobuild.engine.contract;

import org.jspecify.annotations.NullMarked;
