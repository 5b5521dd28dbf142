package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.atomic.DiskFullException;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.pipeline.compute.Heap;

/** Finds what a user can mend in a failure, however often picocli, a thread pool or a library has wrapped it. */
final class Diagnosis {
    private static final int DEEPEST = 50;

    private Diagnosis() {}

    /** Nothing for a fault in Hydro. */
    static Optional<HydroException> of(Throwable failure) {
        // A full disk comes first, since whoever caught it could only guess at the cure.
        return find(failure, DiskFullException.class)
                .map(full -> new HydroException(String.valueOf(full.getMessage()), full))
                .or(() -> find(failure, HydroException.class))
                .or(() -> find(failure, OutOfMemoryError.class).map(Diagnosis::outOfMemory))
                .or(() -> find(failure, InvalidPathException.class).map(Diagnosis::invalidPath))
                .or(() -> find(failure, IOException.class).map(Diagnosis::unreadable));
    }

    private static <T> Optional<T> find(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private static HydroException outOfMemory(OutOfMemoryError error) {
        String reason = String.valueOf(error.getMessage());
        Heap heap = Heap.ofThisJvm();
        String less = "fewer units, a shorter window, a smaller batch, fewer basins or fewer threads";
        if (reason.matches("(?is).*(heap space|GC overhead).*")) {
            return new HydroException(
                    "out of memory with a heap of " + heap + ". Ask for less (" + less + "), or "
                            + heap.advice(2 * heap.bytes()) + ".",
                    error);
        }
        return new HydroException(
                "out of memory (" + reason + "), which a larger heap would not cure. Ask for " + less + ".", error);
    }

    private static HydroException invalidPath(InvalidPathException path) {
        return new HydroException(
                path.getInput() + " cannot be a path here (" + path.getReason() + "); rename it, or use a UTF-8 locale",
                path);
    }

    private static HydroException unreadable(IOException failure) {
        return new HydroException(
                "cannot read or write a file: " + failure.getMessage()
                        + ". Check that the disk has room and that the folder may be written.",
                failure);
    }
}
