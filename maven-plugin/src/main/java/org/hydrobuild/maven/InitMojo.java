package org.hydrobuild.maven;

import java.io.File;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/**
 * Starts a project from data files: writes a POM and a commented definition into the current folder. It needs no
 * project, asks for what the files leave open, and overwrites nothing.
 */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends HydroMojo {
    /** The data file, or several separated by commas. A file outside the project is copied into its data folder. */
    @Parameter(property = "hydro.data")
    private @Nullable String data;

    /** The model's name; that of the first file if left out. */
    @Parameter(property = "hydro.model")
    private @Nullable String model;

    /** The folder that gets the definition, where there is a project already. */
    @Parameter(defaultValue = "${project.basedir}/src/main/hydro")
    private @Nullable File sourceDirectory;

    /** The units that the files do not state, as in rain=mm,flow=m3/s. */
    @Parameter(property = "hydro.units")
    private @Nullable String units;

    /** The series to predict; the one measured flow or stage if left out. */
    @Parameter(property = "hydro.target")
    private @Nullable String target;

    /** The series to predict it from, separated by commas, or none; the weather if left out. */
    @Parameter(property = "hydro.inputs")
    private @Nullable String inputs;

    /** The kinds that names do not tell, as in column1=precipitation,column5=discharge. */
    @Parameter(property = "hydro.kinds")
    private @Nullable String kinds;

    /** The model's time step, as in 1d; that of the data if left out. */
    @Parameter(property = "hydro.step")
    private @Nullable String step;

    /** Forecasts this far ahead, as in 1d..3d, with the target's own past among the inputs. */
    @Parameter(property = "hydro.lead")
    private @Nullable String lead;

    /** Keys of sources and variables in YAML, as in record: {zone: Europe/Oslo}, rain: {negative: zero}. */
    @Parameter(property = "hydro.keys")
    private @Nullable String keys;

    /** The language of the definition: yaml or kotlin; yaml if left out. */
    @Parameter(property = "hydro.language")
    private @Nullable String language;

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        boolean inProject = project.getFile() != null;
        WorkerSetup setup = WorkerSetup.NONE
                .withOption("--project", directory())
                .withOption("--definitions", inProject ? sourceDirectory : null)
                .withOption("--model", model)
                .withOption("--units", units)
                .withOption("--target", target)
                .withOption("--inputs", inputs)
                .withOption("--kinds", kinds)
                .withOption("--step", step)
                .withOption("--lead", lead)
                .withOption("--keys", keys)
                .withOption("--language", language);
        if (data != null) {
            Stream<String> names = located(data).isFile() ? Stream.of(data) : Stream.of(data.split(",", -1));
            setup = setup.withOptions("--data", names.map(InitMojo::located));
        }
        once("init", setup);
    }

    private static File located(String name) {
        return new File(expandHome(name)).getAbsoluteFile();
    }
}
