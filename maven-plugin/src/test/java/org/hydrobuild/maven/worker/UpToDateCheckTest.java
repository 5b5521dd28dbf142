package org.hydrobuild.maven.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpToDateCheckTest {
    private static final Job JOB = new Job("train", Path.of("java"), WorkerSetup.NONE.withOption("--engine", "cpu"));
    private static final Message QUESTION = new Message("property", "token");
    private static final Message RECAP = new Message("info", "river: up to date\n100 % é");

    @TempDir
    Path folder;

    private Path data;
    private String token = "s3cret";

    @BeforeEach
    void finishAJob() throws IOException {
        data = Files.writeString(folder.resolve("gauge record.csv"), "1,2,3");
        Files.writeString(Files.createDirectories(folder.resolve("classes/a")).resolve("parent.yaml"), "epochs: 1");
        Files.createDirectories(folder.resolve("years"));
        UpToDateCheck check = check(JOB);
        check.content(data);
        check.content(folder.resolve("classes"));
        check.content(folder.resolve("absent"));
        check.listing(folder.resolve("years"), 1);
        check.answer(QUESTION, new Message("answer", token));
        check.replay(RECAP);
        check.save();
    }

    private UpToDateCheck check(Job job) {
        return new UpToDateCheck(folder.resolve("receipt"), job, folder.resolve("classes/packaged"));
    }

    private Optional<List<Message>> outcome(Job job) throws IOException {
        return check(job).outcome(question -> new Message("answer", token));
    }

    private void write(String file) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), "new");
    }

    @Test
    void holdsWhenAFileIsRewrittenWithTheSameContent() throws IOException {
        Files.delete(data);
        Files.writeString(data, "1,2,3");
        assertThat(outcome(JOB)).contains(List.of(RECAP));
    }

    @Test
    void aLineThatWasSaidTwiceIsHeardTwice() throws IOException {
        UpToDateCheck check = check(JOB);
        List<Message> said = List.of(RECAP, new Message("info", "another gate"), RECAP);
        said.forEach(check::replay);
        check.save();
        assertThat(outcome(JOB)).contains(said);
    }

    @Test
    void noticesAnEditThatKeepsSizeAndTime() throws Exception {
        // Only a file that has been still for a while is trusted by its status.
        Thread.sleep(2_100);
        UpToDateCheck check = check(JOB);
        check.content(data);
        check.save();
        assertThat(outcome(JOB)).isPresent();

        FileTime time = Files.getLastModifiedTime(data);
        Files.setLastModifiedTime(Files.writeString(data, "1,2,4"), time);
        assertThat(outcome(JOB)).isEmpty();
        Thread.sleep(2_100);
        assertThat(outcome(JOB)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"classes/a/parent.yaml", "classes/b/new.yaml", "years/2020.csv", "absent", "absent/inside"})
    void noticesAFileThatChangesOrAppears(String file) throws IOException {
        write(file);
        assertThat(outcome(JOB)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"classes/packaged/weights", "years/deeper/2020.csv", "unrelated"})
    void ignoresWhatTheJobDoesNotDependOn(String file) throws IOException {
        write(file);
        assertThat(outcome(JOB)).isPresent();
    }

    @Test
    void noticesADeletedFile() throws IOException {
        Files.delete(data);
        assertThat(outcome(JOB)).isEmpty();
    }

    @Test
    void noticesAChangedPropertyWithoutStoringIt() throws IOException {
        assertThat(folder.resolve("receipt")).content().doesNotContain(token);
        token = "other";
        assertThat(outcome(JOB)).isEmpty();
    }

    @Test
    void noticesOtherOptionsAndOtherTools() throws IOException {
        assertThat(outcome(new Job("train", JOB.java(), WorkerSetup.NONE.withOption("--engine", "nd4j"))))
                .isEmpty();
        assertThat(outcome(new Job("train", JOB.java(), JOB.setup().withArtifact("a:b:1"))))
                .isEmpty();
    }

    @Test
    void isVoidWhenCutShortAnywhere() throws IOException {
        Path file = folder.resolve("receipt");
        String whole = Files.readString(file).strip();
        for (int length = 0; length < whole.length(); length += 7) {
            Files.writeString(file, whole.substring(0, length));
            assertThat(outcome(JOB)).isEmpty();
        }
    }
}
