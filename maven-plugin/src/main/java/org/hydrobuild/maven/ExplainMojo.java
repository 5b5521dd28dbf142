package org.hydrobuild.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Shows which gauges and lags the predictions of a flood rest on, in the report and as CSV. */
@Mojo(name = "explain", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class ExplainMojo extends TrainingMojo {
    /** The times in which the flood peaks, as 2020-08-03 or 2019..2020; the test period if left out. */
    @Parameter(property = "hydro.flood")
    private @Nullable String flood;

    /** The target to explain; each of them if left out. */
    @Parameter(property = "hydro.variable")
    private @Nullable String variable;

    /** The lead to explain, as 6h; the shortest if left out. */
    @Parameter(property = "hydro.lead")
    private @Nullable String lead;

    /** The basin, where a model has several. */
    @Parameter(property = "hydro.basin")
    private @Nullable String basin;

    /** lrp or gradients; lrp for a network of dense layers if left out. */
    @Parameter(property = "hydro.method")
    private @Nullable String method;

    @Override
    StepRequest request() {
        return train().then(
                        "explain",
                        () -> scoringOptions()
                                .withOption("--flood", flood)
                                .withOption("--variable", variable)
                                .withOption("--lead", lead)
                                .withOption("--basin", basin)
                                .withOption("--method", method));
    }
}
