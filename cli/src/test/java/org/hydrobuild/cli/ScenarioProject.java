package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A project's folder, which the tests of the package {@code scenario} see only as a user does. */
public record ScenarioProject(Path root) {
    /** The quickstart's daily record: date, rain, air and flow from 2010 to 2021. */
    public static final Path SYNTHETIC_RIVER =
            Path.of("../examples/quickstart/data/synthetic-river.csv").toAbsolutePath();

    public void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    public void define(String name, String yaml) throws IOException {
        write("src/main/hydro/" + name + ".hydro.yaml", yaml);
    }

    /** The log of a command that must succeed. */
    public String run(String... arguments) {
        return run(0, arguments);
    }

    /** The log of a command that must end with this exit code. */
    public String run(int exitCode, String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--project=" + root, "-Dsynthetic.river=" + SYNTHETIC_RIVER));
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        assertThat(Hydro.execute(all, out, out, false)).as("%s", log).isEqualTo(exitCode);
        return log.toString();
    }

    /** A file under {@code target/hydro}. */
    public Path result(String file) {
        return root.resolve("target/hydro").resolve(file);
    }

    /** The rows of a result whose cells hold no comma, each by the names of its columns. */
    public List<Map<String, String>> table(String file) throws IOException {
        List<String> lines = Files.readAllLines(result(file));
        String[] columns = lines.get(0).split(",");
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < columns.length; i++) {
                row.put(columns[i], cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    public Path jar() {
        return root.resolve("target/models.jar");
    }

    /** The text of a file under {@code META-INF/hydro} in the jar. */
    public String packaged(String file) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(jar())) {
            return Files.readString(jar.getPath("META-INF/hydro", file));
        }
    }
}
