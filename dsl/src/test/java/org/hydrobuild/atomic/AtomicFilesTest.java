package org.hydrobuild.atomic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path folder;

    @Test
    void aReaderFindsTheOldFileUntilTheNewOneIsWhole() throws IOException {
        Path file = folder.resolve("a/b/flow.csv");
        AtomicFiles.update(file, "old");
        AtomicFiles.write(file, staging -> {
            Files.writeString(staging, "new");
            assertThat(file).hasContent("old");
        });
        assertThat(file).hasContent("new");
        assertThat(folder.resolve("a/b").toFile().list()).containsExactly("flow.csv");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("flow.csv"), "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, folder.resolve("part"), staging -> {
                    Files.writeString(staging, "half");
                    throw new IOException("the disk is full");
                }))
                .hasMessage("the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("flow.csv");
    }

    @Test
    void onlyAnUpdateLeavesAnEqualFileUntouched() throws IOException {
        Path file = Files.setLastModifiedTime(Files.writeString(folder.resolve("flow.csv"), "same"), LONG_AGO);
        AtomicFiles.update(file, "same");
        assertThat(Files.getLastModifiedTime(file)).isEqualTo(LONG_AGO);
        AtomicFiles.writeUnlocked(file, staging -> Files.writeString(staging, "same"));
        assertThat(Files.getLastModifiedTime(file)).isGreaterThan(LONG_AGO);
        AtomicFiles.update(file, "some");
        assertThat(file).hasContent("some");
        assertThat(folder.toFile().list()).containsExactly("flow.csv");
    }

    @Test
    void writersWithoutALockDoNotDisturbEachOther() throws IOException {
        Path file = folder.resolve("flow.csv");
        AtomicFiles.writeUnlocked(file, slower -> {
            Files.writeString(slower, "slower");
            AtomicFiles.writeUnlocked(file, quicker -> Files.writeString(quicker, "quicker"));
            assertThat(file).hasContent("quicker");
        });
        assertThat(file).hasContent("slower");
    }

    @Test
    void aFolderIsReplacedWholeWhateverAKilledWriteLeft() throws IOException {
        Path model = folder.resolve("model");
        AtomicFiles.writeFolder(model, Map.of("old", new byte[] {1}));
        Files.createDirectories(folder.resolve(".model.new/litter"));
        Files.createDirectories(folder.resolve(".model.old/litter"));
        AtomicFiles.writeFolder(model, Map.of("weights/0", new byte[] {2}));
        assertThat(model.toFile().list()).containsExactly("weights");
        assertThat(model.resolve("weights/0")).hasBinaryContent(new byte[] {2});
        AtomicFiles.delete(model);
        AtomicFiles.delete(model);
        assertThat(folder).isEmptyDirectory();
    }
}
