package org.hydrobuild.engine;

/** Something that can train a network. */
public interface Engine {
    /** {@code cpu}, {@code nd4j} or {@code cuda}. */
    String name();

    Learner learner(Architecture architecture, UpdateRule rule, LearnerState state);
}
