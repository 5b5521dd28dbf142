package org.hydrobuild.sources.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path root;

    @Test
    void refusesWhatIsFarBeyondAnyRecord() throws IOException {
        new Project(root, "date,q|2020-01-01," + "1".repeat(2_000_000)).refuses("data.txt:2", "characters a line");
        new Project(root, "date,q|2020-01-01" + ",1".repeat(30_000)).refuses("data.txt:2", "20000 columns");
        new Project(root, "t,q|2019-01-01 00:00,1|2019-01-01 00:01,1|2019-01-01 00:02,1|2919-01-01 00:03,1")
                .watershed("step: 1min")
                .refuses("data.txt:5", "past the limit");
        new Project(root, "<TimeSeries>" + "<a>".repeat(10_000)).refuses("nested deeper");
        new Project(root, "{\"timeSeries\": " + "[".repeat(10_000)).refuses("nested deeper");
        try (RandomAccessFile sparse =
                new RandomAccessFile(root.resolve("data.txt").toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        new Project(root).refuses("1 GiB");
    }

    @Test
    void readsAnyNumberOfEscapedCharacters() {
        String events = "<TimeSeries xmlns='http://www.wldelft.nl/fews/PI'><series><header><type>instantaneous</type>"
                + "<locationId>a</locationId><parameterId>q</parameterId><units>m3/s</units></header>"
                + "<event date='2020-01-01' time='00:00:00' value='1' comment='%1$s'/>"
                + "<event date='2020-01-02' time='00:00:00' value='2' comment='%1$s'/></series></TimeSeries>";
        assertThat(new Project(root, events.formatted("&amp;".repeat(60_000))).values())
                .isEqualTo(new Project(root, "date,q|2020-01-01,1|2020-01-02,2").values());
    }

    @Test
    void neverExpandsAnEntity() {
        Project project = new Project(root).file("other.txt", "7");
        project.file(
                        "data.txt",
                        "<!DOCTYPE a [<!ENTITY e SYSTEM \""
                                + root.resolve("other.txt").toUri() + "\">]>"
                                + Samples.WATERML_1.replace("1.234", "&e;"))
                .refuses("DOCTYPE");
    }

    @Test
    void refusesUnderASmallHeapWhatUnpacksBeyondIt() throws IOException, InterruptedException {
        byte[] megabyte = new byte[1 << 20];
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(megabyte);
        }
        Path gzip = Files.createDirectory(root.resolve("gzip"));
        try (OutputStream out = Files.newOutputStream(gzip.resolve("data.txt"))) {
            for (int i = 0; i < 4096; i++) {
                member.writeTo(out);
            }
        }
        Path workbook = Files.createDirectory(root.resolve("workbook"));
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(workbook.resolve("data.txt")))) {
            out.putNextEntry(new ZipEntry("[Content_Types].xml"));
            for (int i = 0; i < 64; i++) {
                out.write(megabyte);
            }
        }
        Path cells = root.resolve("cells");
        new Project(cells, ("2020-01-01" + ",".repeat(10_000) + "|").repeat(1200));
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeap.class.getName(),
                        gzip.toString(),
                        workbook.toString(),
                        cells.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(output).isZero();
        assertThat(output.lines().filter(line -> line.contains("-Xmx")))
                .as(output)
                .hasSize(3);
    }

    /** Prints the refusal of each project. */
    static final class SmallHeap {
        private SmallHeap() {}

        public static void main(String[] folders) {
            for (String folder : folders) {
                try {
                    new Project(Path.of(folder)).read();
                } catch (HydroException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }
}
