package org.hydrobuild.dsl.syntax;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;

/** Finds the line of the user's Java or Kotlin that is calling into the language. */
public final class Caller {
    private static final Pattern NOT_THE_USER =
            Pattern.compile("(org\\.hydrobuild\\.(dsl|cli)|java|jdk|sun|com\\.sun|kotlin|picocli)\\..*|.*\\$Proxy\\d+");

    private Caller() {}

    public static Place place() {
        return first(new Throwable()).orElse(Place.of("definition"));
    }

    /** Reports what the user's code threw as a mistake at its line, without a stack trace. */
    public static void report(Throwable thrown, Place otherwise, Problems problems) {
        Throwable cause = thrown instanceof ExceptionInInitializerError
                ? Objects.requireNonNullElse(thrown.getCause(), thrown)
                : thrown;
        String message = cause instanceof HydroException
                ? String.valueOf(cause.getMessage())
                : "the definition threw " + cause + "; mend the code here";
        problems.mistake(first(cause).orElse(otherwise), message);
    }

    private static Optional<Place> first(Throwable trace) {
        return Arrays.stream(trace.getStackTrace())
                .filter(frame -> !NOT_THE_USER.matcher(frame.getClassName()).matches())
                .findFirst()
                .map(Caller::placeOf);
    }

    /** The file as it lies under a source folder. */
    private static Place placeOf(StackTraceElement frame) {
        String type = frame.getClassName();
        String folder = type.substring(0, type.lastIndexOf('.') + 1).replace('.', '/');
        return new Place(frame.getFileName() == null ? type : folder + frame.getFileName(), frame.getLineNumber(), 0);
    }
}
