package org.hydrobuild.series.sample;

/** Why no prediction can be issued at some time. */
public record Obstacle(Cause cause, Need need) {
    /** What is wrong with the values that the need covers. */
    public enum Cause {
        /** They begin before the record does. */
        BEFORE_RECORD,
        /** They end after the record does. */
        AFTER_RECORD,
        GAP,
        /** One was interpolated from a measurement made after the issue time, or from the one to be predicted. */
        INTERPOLATED
    }

    /** A few words that follow a count of samples. */
    public String summary() {
        return switch (cause) {
            case BEFORE_RECORD -> "with too little history";
            case AFTER_RECORD -> "with inputs past the record's end";
            case GAP -> "with a gap in " + need.variable();
            case INTERPOLATED -> "with " + need.variable() + " interpolated from a value not yet known";
        };
    }
}
