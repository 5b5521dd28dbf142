package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.FineTune;

/** Sets the keys of {@link FineTune}. */
public interface FineTuneBuilder extends Builder<FineTune, FineTuneBuilder> {
    FineTuneBuilder artifact(String artifact);

    FineTuneBuilder file(String file);

    FineTuneBuilder model(String model);

    FineTuneBuilder sha256(String sha256);

    FineTuneBuilder freeze(String... layers);
}
