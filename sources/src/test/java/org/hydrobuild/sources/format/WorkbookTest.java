package org.hydrobuild.sources.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @TempDir
    Path root;

    private Project project(byte[] content) {
        return new Project(root).file("data.txt", content).watershed("step: 1h");
    }

    @Test
    void readsSerialDatesFromTheOneSheetWithData() {
        assertThat(project(Samples.workbook(new Object[][] {{"Notes"}, {"Exported", "2021-01-01"}}, Samples.hours()))
                        .values())
                .isEqualTo("2020-01-01T23:00: 1.234 _ 987");
        assertThat(project(Samples.workbook(new Object[][] {{"Date", "q"}, {43831, 1}, {43832, 2}}))
                        .watershed("step: 1d")
                        .values())
                .isEqualTo("2020-01-01: 1 2");
    }

    @Test
    void neverChoosesAmongSheets() {
        Project project = project(Samples.workbook(
                Samples.hours(), new Object[][] {{"t", "q"}, {43831.0, 5}, {43831.0, 5}, {43831.0, 5}}));
        project.refuses("\"Sheet A\", \"Sheet B\"", "`sheet`");
        assertThat(project.watershed("step: 1d").source("sheet: sheet b").values())
                .isEqualTo("2020-01-01: 5")
                .isEqualTo(project.source("sheet: 2").values());
        project.source("sheet: C").refuses("no sheet \"C\"");
    }

    @Test
    void numbersAreNeverRereadByTheHabitsOfTextCells() {
        Project project = project(Samples.workbook(new Object[][] {{"t", "q"}, {43831.0, "1,5"}, {43832.0, 1.234}}))
                .watershed("step: 1d");
        project.refuses("data.txt:3", "`decimal`");
        assertThat(project.source("decimal: comma").values()).isEqualTo("2020-01-01: 1.5 1.234");
    }

    @Test
    void knowsThe1904System() throws IOException {
        byte[] book = edited(
                Samples.workbook(Samples.hours()), part -> part.replace("date1904=\"false\"", "date1904=\"true\""));
        assertThat(project(book).values()).startsWith("2024-01-02T23:00");
    }

    @Test
    void needsNoStyles() throws IOException {
        byte[] book = edited(
                Samples.workbook(new Object[][] {{"Date", "q"}, {43831, 1}, {43832, 2}}),
                part -> part.replaceAll("<(Override|Relationship) [^>]*styles\\.xml[^>]*>", ""));
        assertThat(project(book).watershed("step: 1d").values()).isEqualTo("2020-01-01: 1 2");
    }

    private byte[] edited(byte[] book, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(Files.write(root.resolve("book"), book).toFile());
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry : in.stream().toList()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(edit.apply(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }
}
