package org.hydrobuild.dsl.compiler;

import org.hydrobuild.dsl.ModelSpec;

/**
 * What compiling needs to know of the model that a definition is fine-tuned from.
 *
 * @param sha256 the checksum of its manifest, which covers all its files
 */
public record ParentModel(ModelSpec spec, String sha256) {}
