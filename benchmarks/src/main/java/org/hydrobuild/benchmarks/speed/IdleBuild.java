package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hydrobuild.benchmarks.MavenProject;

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
        MavenProject model =
                MavenProject.copy(Path.of(System.getProperty("speed.project")), Figures.file("idle-project"));
        model.verify();
        double[] idle = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            idle[round] = model.verify();
            bare[round] = new MavenProject(empty).verify();
        }
        Figures.add("empty project", "idle-build", "s", Figures.median(bare));
        Figures.add("quickstart", "idle-build", "s more", Figures.median(idle) - Figures.median(bare));
    }
}
