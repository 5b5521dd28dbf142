package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.HydroException;

/** Runs the parts named in {@code speed.parts}, one JVM after the other. */
public final class Speed {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";
    private static final String OFFLINE = "-Dai.djl.offline=true";
    private static final String JDK = System.getProperty("java.home");

    private Speed() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Figures.start();
        for (String part : System.getProperty("speed.parts").split(",")) {
            switch (part) {
                case "peer" -> run(JDK, "PeerComparison", VECTORS, OFFLINE);
                case "variants" -> variants();
                case "nd4j" -> run(JDK, "Nd4jSpeed");
                case "late" -> late();
                case "around" -> around();
                default ->
                    throw new HydroException(
                            "no part \"" + part + "\" in speed.parts; there are peer, variants, nd4j, late and around");
            }
        }
    }

    private static void variants() throws IOException, InterruptedException {
        run(JDK, "PeakShare", VECTORS);
        if (System.getProperty("os.arch").equals("amd64")) {
            run(JDK, "PeakShare", VECTORS, "-XX:UseAVX=2");
        }
        String other = System.getProperty("speed.jdk");
        if (other.isEmpty()) {
            System.out.println("No second JDK is measured; name its home with -Dspeed.jdk.");
        } else {
            run(other, "PeakShare", VECTORS);
        }
    }

    private static void late() throws IOException, InterruptedException {
        if (System.getProperty("speed.data").isEmpty()) {
            System.out.println("No real records are measured; name their folder with -Dhydro.data.");
        } else {
            run(JDK, "PeerComparison", VECTORS, OFFLINE, "-Dspeed.late=true");
        }
    }

    private static void around() throws IOException, InterruptedException {
        run(JDK, "LongSequence", VECTORS, "-Xmx2g");
        run(JDK, "ForecastLatency", VECTORS);
        run(JDK, "ForecastLatency");
        run(JDK, "Growth", VECTORS, "-XX:+UseSerialGC", "-XX:MarkSweepAlwaysCompactCount=1");
        run(JDK, "IdleBuild");
    }

    /** Classes are named in text because some are compiled only under the {@code speed} profile. */
    private static void run(String jdk, String main, String... options) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Path.of(jdk, "bin", "java").toString()));
        command.addAll(List.of(options));
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("speed.") || name.startsWith("benchmarks."))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), Speed.class.getPackageName() + "." + main));
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        if (status != 0) {
            throw new HydroException(
                    "the benchmark " + main + " ended with status " + status + "; see its output above");
        }
    }
}
