package org.hydrobuild.training.fit;

/** Hears how training goes. It is called on a thread that trains, one call at a time. */
public interface TrainingListener {
    TrainingListener SILENT = new TrainingListener() {};

    /** A line for the log, such as how many samples were dropped and why. */
    default void note(String line) {}

    /** Something that the user should look at, though training goes on. */
    default void warning(String line) {}

    /** Called after every update, and once more when an epoch has been validated. */
    default void progress(Progress progress) {}
}
