package org.hydrobuild.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Prints the JDK, vector width, cores, memory and GPUs, the engine that would train, and how that engine compares with
 * the CPU's on a small network. It needs no project, and fails if the engine that was asked for cannot train.
 */
@Mojo(name = "doctor", requiresProject = false, aggregator = true, threadSafe = true)
public final class DoctorMojo extends HydroMojo {
    @Override
    boolean worksOnModels() {
        return false;
    }

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        GpuSurvey survey = GpuSurvey.ofThisMachine();
        List<String> findings =
                new ArrayList<>(survey.gpus().stream().map(Gpu::description).toList());
        if (findings.isEmpty()) {
            findings.add("GPUs: none (" + survey.whyNone() + ")");
        }
        EngineChoice choice;
        try {
            choice = engineRequest().choose(() -> survey);
        } catch (MojoFailureException refusal) {
            report(findings, Toolset.NONE.withOption("--engine", "cpu"));
            throw refusal;
        }
        findings.add(choice.description());
        report(findings, choice.tools());
    }

    private void report(List<String> findings, Toolset engine)
            throws IOException, MojoFailureException, MojoExecutionException {
        Toolset tools = engine;
        for (String finding : findings) {
            tools = tools.withOption("--finding", finding);
        }
        once("doctor", tools);
    }
}
