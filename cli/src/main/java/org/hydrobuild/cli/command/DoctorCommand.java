package org.hydrobuild.cli.command;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.pipeline.compute.EngineSelector;
import org.hydrobuild.pipeline.project.BuildContext;
import picocli.CommandLine.Option;

/** Describes the machine as training would find it. */
final class DoctorCommand {
    /** The plugin looks for GPUs itself, since it has to know of them before it can start this process. */
    @Option(names = "--finding", hidden = true)
    private List<String> findings = List.of("GPUs: not looked for; mvn hydro:doctor does");

    void run(EngineSelector engines, BuildContext context) {
        context.info("Hydro: " + HydroVersion.current());
        context.info("JDK: " + Runtime.version() + ", " + System.getProperty("java.vendor") + ", on "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        context.info("Vector width: " + vectorWidth());
        context.info("Cores: " + Runtime.getRuntime().availableProcessors());
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        context.info("Memory: " + (memory >> 20) + " MiB, of which training may use "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MiB as Java heap");
        findings.forEach(context::info);
        if (engines.open(context).name().equals("cpu")) {
            context.info("Check: none for the cpu engine, against which the others are checked");
        }
    }

    /** By reflection, so that this module neither compiles against the incubator nor needs it to start. */
    private static String vectorWidth() {
        try {
            Class<?> shape = Class.forName("jdk.incubator.vector.VectorShape");
            return shape.getMethod("vectorBitSize")
                            .invoke(shape.getMethod("preferredShape").invoke(null)) + " bits";
        } catch (ReflectiveOperationException absent) {
            return "none; start Java with --add-modules jdk.incubator.vector";
        }
    }
}
