package org.hydrobuild.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;

/** A project that a benchmark builds with the Maven that runs it, and with the plugin in its local repository. */
public record MavenProject(Path folder) {
    /** A copy of a project's sources. What an earlier copy built stays, so that nothing is trained twice. */
    public static MavenProject copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .map(from::relativize)
                    .filter(file -> !file.startsWith("target"))
                    .toList()) {
                Files.createDirectories(to.resolve(file).getParent());
                Files.copy(from.resolve(file), to.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return new MavenProject(to);
    }

    /** Runs {@code mvn verify}, with its log beside the folder, and returns the seconds that it took. */
    public double verify(String... options) throws IOException, InterruptedException {
        Path log = folder.resolveSibling(folder.getFileName() + ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("benchmarks.maven"), "bin", "mvn").toString(),
                "-B",
                "-Dmaven.repo.local=" + System.getProperty("benchmarks.repository"),
                "verify"));
        command.addAll(List.of(options));
        ProcessBuilder build = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        build.environment().remove("MAVEN_OPTS");
        // Or Maven would take the JVM options of Hydro's own build, which a user's project does not have.
        build.environment().put("MAVEN_BASEDIR", folder.toAbsolutePath().toString());
        long start = System.nanoTime();
        if (build.start().waitFor() != 0) {
            throw new HydroException("the build of " + folder + " failed; see " + log + ", and run mvn install first");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
