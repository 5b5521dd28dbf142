package org.hydrobuild.maven.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The machine's NVIDIA GPUs, learnt from the driver's own nvidia-smi so that nothing need be downloaded to know them.
 *
 * @param whyNone the cause and its cure, if there are none
 */
public record GpuSurvey(List<Gpu> gpus, String whyNone) {
    private static final String FIELDS = "index,uuid,name,driver_version,memory.total";
    private static final String CAPABILITY = "compute_cap";
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    public static GpuSurvey ofThisMachine() throws IOException {
        return ask("nvidia-smi", PATIENCE);
    }

    static GpuSurvey ask(String program, Duration patience) throws IOException {
        GpuSurvey survey = query(program, FIELDS + "," + CAPABILITY, patience);
        return survey.whyNone().contains(CAPABILITY) ? query(program, FIELDS, patience) : survey;
    }

    private static GpuSurvey query(String program, String fields, Duration patience) throws IOException {
        // A file, since reading a pipe cannot time out, and nvidia-smi hangs when the driver does.
        Path output = Files.createTempFile("hydro-gpus", ".csv");
        try {
            Process process;
            try {
                process = new ProcessBuilder(program, "--query-gpu=" + fields, "--format=csv")
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start();
            } catch (IOException absent) {
                return none("no NVIDIA driver was found: nvidia-smi is not on the PATH");
            }
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                process.destroyForcibly();
                return none("the NVIDIA driver does not answer: nvidia-smi hangs");
            }
            return parse(new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while waiting for nvidia-smi", e);
        } finally {
            // Quietly, for Windows keeps the file of a process that hangs.
            output.toFile().delete();
        }
    }

    /** Goes by the header, and passes over the warnings that may stand around the table. */
    static GpuSurvey parse(String output) {
        List<String> header = List.of();
        List<Gpu> gpus = new ArrayList<>();
        for (String line : output.lines().toList()) {
            List<String> cells = Stream.of(line.split(",", -1))
                    .map(cell -> cell.replaceAll("\\[.*]|^\\s*N/A\\s*$", "").strip())
                    .toList();
            if (cells.contains("name") && cells.contains("driver_version")) {
                header = cells;
            } else if (cells.size() == header.size()) {
                gpus.add(gpu(header, cells, gpus.size()));
            }
        }
        if (!gpus.isEmpty()) {
            return new GpuSurvey(gpus, "");
        }
        if (!header.isEmpty() || output.contains("No devices were found")) {
            return none("the NVIDIA driver finds no device");
        }
        String said = output.strip().lines().findFirst().orElse("nothing");
        return none("the NVIDIA driver does not work: nvidia-smi says \"" + said + "\"");
    }

    private static Gpu gpu(List<String> header, List<String> cells, int row) {
        UnaryOperator<String> field = name -> header.contains(name) ? cells.get(header.indexOf(name)) : "";
        String index = field.apply("index");
        return new Gpu(
                index.matches("\\d{1,9}") ? Integer.parseInt(index) : row,
                field.apply("uuid"),
                field.apply("name"),
                field.apply("driver_version"),
                field.apply(CAPABILITY),
                field.apply("memory.total"));
    }

    private static GpuSurvey none(String why) {
        return new GpuSurvey(List.of(), why);
    }
}
