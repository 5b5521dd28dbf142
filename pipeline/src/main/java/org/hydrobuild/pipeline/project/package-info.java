/** What steps work on: a project's folders, its data, and the build that runs them. */
@NullMarked
package org.hydrobuild.pipeline.project;

import org.jspecify.annotations.NullMarked;
