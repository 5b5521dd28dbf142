package org.hydrobuild.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/**
 * Predicts from new files, with a packaged model or else the project's own. It gives the latest forecast or a series,
 * as CSV, JSON or Delft-FEWS PI-XML. With hydro.artifact it needs no project.
 */
@Mojo(
        name = "predict",
        requiresProject = false,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class PredictMojo extends TrainingMojo {
    /** A model's jar, or its group:artifact:version; without a version, the newest release. */
    @Parameter(property = "hydro.artifact")
    private @Nullable String artifact;

    /** The files or patterns, separated by commas. With NAME= in front, one is for that source or variable alone. */
    @Parameter(property = "hydro.data")
    private List<String> data = List.of();

    /** Only lists the model's inputs, their units and the history needed. */
    @Parameter(property = "hydro.needs", defaultValue = "false")
    private boolean needs;

    /** Predicts at every time that the data allows, not only at the latest. */
    @Parameter(property = "hydro.series", defaultValue = "false")
    private boolean series;

    /** The step to issue the forecast at, as 2024-03-01T06:00 or now; the last in the data if left out. */
    @Parameter(property = "hydro.issued")
    private @Nullable String issued;

    /** Fails if that step ended longer ago than this, as in 6h. */
    @Parameter(property = "hydro.maxAge")
    private @Nullable String maxAge;

    /** The file to write; the log gets the predictions if left out. */
    @Parameter(property = "hydro.to")
    private @Nullable String to;

    /** csv, json or fews; by that file's name if left out. */
    @Parameter(property = "hydro.format")
    private @Nullable String format;

    /** Changes keys of the definition for these files, as in "rain: {column: RR}, record: {zone: UTC}". */
    @Parameter(property = "hydro.keys")
    private @Nullable String keys;

    /** The basin, for a model of many. */
    @Parameter(property = "hydro.basin")
    private @Nullable String basin;

    /** Leaves the models that passed their gates among the classes. */
    @Override
    StepRequest request() {
        return validate();
    }

    @Override
    void afterSteps() throws IOException, MojoFailureException, MojoExecutionException {
        predict(project.getBuild().getOutputDirectory());
    }

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        if (artifact != null) {
            predict(expandHome(artifact));
        } else if (project.getFile() != null && !project.getPackaging().equals("pom")) {
            super.perform();
        } else {
            throw noModel();
        }
    }

    private void predict(String models) throws IOException, MojoFailureException, MojoExecutionException {
        List<String> operands = new ArrayList<>(List.of(models));
        data.stream().map(HydroMojo::expandHome).forEach(operands::add);
        once(
                "predict",
                WorkerSetup.NONE
                        .withOption("--directory", directory())
                        .withOption("--model", model)
                        .withOption("--needs", needs)
                        .withOption("--series", series)
                        .withOption("--issued", issued)
                        .withOption("--max-age", maxAge)
                        .withOption("--to", to == null ? null : expandHome(to))
                        .withOption("--format", format)
                        .withOption("--keys", keys)
                        .withOption("--basin", basin)
                        .withOperands(operands));
    }
}
