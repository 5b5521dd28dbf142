package org.hydrobuild.engine.cpu.layer;

/** One operation of a network, with the memory that it needs on one {@link Tile}. */
interface Operation {
    void forward();

    /** Turns the gradient of its output into those of its input and its parameters. */
    void backward(BackwardPass pass);
}
