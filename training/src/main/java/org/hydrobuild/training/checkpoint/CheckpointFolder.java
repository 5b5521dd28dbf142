package org.hydrobuild.training.checkpoint;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;

/**
 * A folder with one file for each restart or trial, named after all that decides its weights. A file is written under
 * a name of its own and then renamed, and every state of a job leads to the same end. So any number of builds may share
 * the folder without a lock, and be killed at any moment.
 */
public final class CheckpointFolder {
    private static final String SUFFIX = ".checkpoint";
    private static final String PART = ".part";
    /** No write takes this long, so an older part was left by a build that was killed. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    private final Path folder;
    private final Duration interval;
    private final Function<ModelSpec, String> identity;

    /**
     * @param interval the least time between two checkpoints of an unfinished job
     * @param identity names all that decides the weights of a spec's restarts but their seeds: data, engine and code too
     */
    public CheckpointFolder(Path folder, Duration interval, Function<ModelSpec, String> identity) {
        this.folder = folder;
        this.interval = interval;
        this.identity = identity;
    }

    public Duration interval() {
        return interval;
    }

    /** @param scorer the digest of what scores each epoch, or empty */
    public Path fileOf(ModelSpec spec, long seed, String scorer) {
        String name = Wire.digest(out -> {
            out.text(identity.apply(spec));
            out.writeLong(seed);
            out.text(scorer);
        });
        return folder.resolve(name + SUFFIX);
    }

    public Checkpoint load(Path file, Consumer<String> log) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (NoSuchFileException absent) {
            return Checkpoint.START;
        } catch (IOException e) {
            throw new HydroException(file + ": cannot be read (" + e + "); check that it may be, or delete it", e);
        }
        if (!Wire.isSound(bytes)) {
            log.accept(file + " is damaged, so its run starts anew");
            return Checkpoint.START;
        }
        // Lets a cache be cleared by age. One that may only be read is as good.
        boolean unused = file.toFile().setLastModified(System.currentTimeMillis());
        return Wire.read(bytes, Checkpoint::readFrom);
    }

    public void save(Path file, Checkpoint checkpoint) {
        try {
            AtomicFiles.write(file, folder.resolve(UUID.randomUUID() + PART), part -> {
                try (FileChannel channel =
                        FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    ByteBuffer bytes = ByteBuffer.wrap(Wire.write(checkpoint::writeTo));
                    while (bytes.hasRemaining()) {
                        channel.write(bytes);
                    }
                    channel.force(false);
                }
            });
        } catch (IOException e) {
            throw new HydroException(
                    folder + ": cannot write a checkpoint (" + e + "). Make room on the disk, or check that the folder"
                            + " may be written; the next build carries on from the checkpoints before it.",
                    e);
        }
    }

    /** Deletes what killed builds left half written. */
    public void sweep() throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        long limit = Instant.now().minus(ABANDONED).toEpochMilli();
        try (DirectoryStream<Path> parts =
                Files.newDirectoryStream(folder, "????????-????-????-????-????????????" + PART)) {
            for (Path part : parts) {
                if (part.toFile().lastModified() < limit) {
                    Files.deleteIfExists(part);
                }
            }
        }
    }
}
