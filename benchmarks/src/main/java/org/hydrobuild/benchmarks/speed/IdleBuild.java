package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;

/**
 * What Hydro adds to a build with nothing to do: {@code mvn verify} on a copy of the quickstart that is up to date,
 * less the same command on an empty project. It uses the plugin in the local repository.
 */
final class IdleBuild {
    private static final int ROUNDS = 5;
    private static final String EMPTY = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.example</groupId>
              <artifactId>empty</artifactId>
              <version>1</version>
              <packaging>pom</packaging>
            </project>
            """;

    private IdleBuild() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path empty = Files.createDirectories(Figures.file("empty-project"));
        Files.writeString(empty.resolve("pom.xml"), EMPTY);
        Path model = Figures.file("idle-project");
        copy(Path.of(System.getProperty("speed.project")), model);
        verify(model);
        double[] idle = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            idle[round] = verify(model);
            bare[round] = verify(empty);
        }
        Figures.add("empty project", "idle-build", "s", Figures.median(bare));
        Figures.add("quickstart", "idle-build", "s more", Figures.median(idle) - Figures.median(bare));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .map(from::relativize)
                    .filter(file -> !file.startsWith("target"))
                    .toList()) {
                Files.createDirectories(to.resolve(file).getParent());
                Files.copy(from.resolve(file), to.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static double verify(Path project) throws IOException, InterruptedException {
        Path log = project.resolveSibling(project.getFileName() + ".log");
        String maven = Path.of(System.getProperty("speed.maven"), "bin", "mvn").toString();
        ProcessBuilder build = new ProcessBuilder(
                        maven, "-B", "-Dmaven.repo.local=" + System.getProperty("speed.repository"), "verify")
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        build.environment().remove("MAVEN_OPTS");
        long start = System.nanoTime();
        if (build.start().waitFor() != 0) {
            throw new HydroException("the build of " + project + " failed; see " + log + ", and run mvn install first");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
