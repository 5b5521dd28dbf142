package org.hydrobuild.maven.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each sample says whether it was recorded on a real machine and published, or written here in the same format. */
class GpuSurveyTest {
    /** Recorded: github.com/triton-inference-server/server/pull/8070. */
    static final String TITAN_AND_ADA = """
            compute_cap, compute_mode, driver_version, name, index
            7.0, Default, 570.86.15, NVIDIA TITAN V, 0
            8.9, Default, 570.86.15, NVIDIA RTX 5880 Ada Generation, 1
            """;

    /** Recorded: github.com/tinygrad/open-gpu-kernel-modules/issues/47. */
    static final String MISMATCH = """
            Failed to initialize NVML: Driver/library version mismatch
            NVML library version: 570.124
            """;

    @TempDir
    Path folder;

    @Test
    void readsARecordedTableByItsHeader() {
        assertThat(GpuSurvey.parse(TITAN_AND_ADA).gpus())
                .containsExactly(
                        new Gpu(0, "", "NVIDIA TITAN V", "570.86.15", "7.0", ""),
                        new Gpu(1, "", "NVIDIA RTX 5880 Ada Generation", "570.86.15", "8.9", ""));
    }

    @Test
    void quotesARecordedFaultOfTheDriver() {
        GpuSurvey survey = GpuSurvey.parse(MISMATCH);
        assertThat(survey.gpus()).isEmpty();
        assertThat(survey.whyNone()).contains("driver does not work", "Driver/library version mismatch");
    }

    @Test
    void readsAWrittenTableWithUnitsGapsWarningsAndWindowsLineEnds() {
        GpuSurvey survey = GpuSurvey.parse("""
                index, uuid, name, driver_version, memory.total [MiB], compute_cap
                0, GPU-aa, Tesla T4, 535.104.05, 15360 MiB, 7.5
                3, GPU-bb, GRID T4, 535.104.05, [Insufficient Permissions], [N/A]
                WARNING: infoROM is corrupted at gpu 0000:00:04.0
                """.replace("\n", "\r\n"));
        assertThat(survey.gpus().stream().map(Gpu::description))
                .containsExactly(
                        "GPU 0 (Tesla T4): memory 15360 MiB, compute capability 7.5, driver 535.104.05",
                        "GPU 3 (GRID T4): memory unknown, compute capability unknown, driver 535.104.05");
    }

    @Test
    void tellsAWrittenReportOfNoDeviceFromABrokenDriver() {
        assertThat(GpuSurvey.parse("No devices were found\n").whyNone()).endsWith("finds no device");
        assertThat(GpuSurvey.parse("").whyNone()).contains("does not work");
    }

    @Test
    void findsNoDriverWithoutTheProgram() throws IOException {
        assertThat(ask(folder.resolve("absent"), 10_000).whyNone()).contains("no NVIDIA driver");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void asksAWrittenOldDriverAgainWithoutTheCapability() throws IOException {
        Path program = script("""
                case "$1" in
                  *compute_cap*) echo 'Field "compute_cap" is not a valid field to query.'; exit 2;;
                esac
                echo 'index, uuid, name, driver_version, memory.total [MiB]'
                echo '0, GPU-aa, Tesla K80, 470.182.03, 11441 MiB'
                """);
        assertThat(ask(program, 10_000).gpus())
                .containsExactly(new Gpu(0, "GPU-aa", "Tesla K80", "470.182.03", "", "11441 MiB"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void givesUpOnADriverThatHangs() throws IOException {
        assertThat(ask(script("exec sleep 30"), 100).whyNone()).contains("does not answer");
    }

    private static GpuSurvey ask(Path program, int millis) throws IOException {
        return GpuSurvey.ask(program.toString(), Duration.ofMillis(millis));
    }

    private Path script(String body) throws IOException {
        Path file = Files.writeString(folder.resolve("nvidia-smi"), "#!/bin/sh\n" + body);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
