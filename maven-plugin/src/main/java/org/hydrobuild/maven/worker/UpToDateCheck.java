package org.hydrobuild.maven.worker;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What one successful job depended on and produced. While all of it still holds, running the job again would change
 * nothing, and no worker is started. A job that fails leaves no record.
 */
final class UpToDateCheck {
    private final Path file;
    private final Path ignored;
    private final Message job;
    private final Set<Message> entries = new LinkedHashSet<>();
    private final List<Message> replays = new ArrayList<>();

    /** @param ignored a folder of the build's own output that may lie inside an input */
    UpToDateCheck(Path file, Job job, Path ignored) {
        this.file = file;
        this.ignored = ignored;
        this.job = new Message("job", Fingerprint.ofText(job.toString()));
    }

    /** Notes a file as it is now, or that it is absent; for a folder, everything in it. */
    void content(Path path) throws IOException {
        entries.add(new Message("file", path.toString(), Fingerprint.ofFile(path)));
        if (!Files.isRegularFile(path)) {
            listing(path, Integer.MAX_VALUE);
            for (Path inside : Fingerprint.list(path, Integer.MAX_VALUE, ignored)) {
                content(inside);
            }
        }
    }

    /** Notes which files a folder holds. */
    void listing(Path folder, int depth) throws IOException {
        entries.add(new Message("listing", folder.toString(), Integer.toString(depth), names(folder, depth)));
    }

    /** Notes an answer by its digest, since a property may be a secret. */
    void answer(Message question, Message answer) {
        entries.add(new Message("answer", question.line(), Fingerprint.ofText(answer.line())));
    }

    /** Notes a message to hear again whenever the job is skipped. */
    void replay(Message message) {
        replays.add(new Message("replay", message.line()));
    }

    /** The messages to hear again, if the saved record still holds under the answers that the build gives now. */
    Optional<List<Message>> outcome(UnaryOperator<Message> build) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        // The job is the last line, so that a record which was cut short is void.
        List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        if (lines.isEmpty() || !lines.get(lines.size() - 1).equals(job.line())) {
            return Optional.empty();
        }
        List<Message> replay = new ArrayList<>();
        try {
            for (String line : lines.subList(0, lines.size() - 1)) {
                Message entry = Message.parse(line);
                if (entry.kind().equals("replay")) {
                    replay.add(Message.parse(entry.field(0)));
                } else if (!holds(entry, build)) {
                    return Optional.empty();
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
        return Optional.of(replay);
    }

    private boolean holds(Message entry, UnaryOperator<Message> build) throws IOException {
        String subject = entry.field(0);
        return switch (entry.kind()) {
            case "file" -> Fingerprint.matches(Path.of(subject), entry.field(1));
            case "listing" ->
                names(Path.of(subject), Integer.parseInt(entry.field(1))).equals(entry.field(2));
            case "answer" ->
                Fingerprint.ofText(build.apply(Message.parse(subject)).line()).equals(entry.field(1));
            default -> false;
        };
    }

    private String names(Path folder, int depth) throws IOException {
        return Fingerprint.ofText(Fingerprint.list(folder, depth, ignored).toString());
    }

    void discard() throws IOException {
        Files.deleteIfExists(file);
    }

    void save() throws IOException {
        Stream<Message> all = Stream.of(entries, replays, List.of(job)).flatMap(Collection::stream);
        Files.write(file, all.map(Message::line).toList());
    }
}
