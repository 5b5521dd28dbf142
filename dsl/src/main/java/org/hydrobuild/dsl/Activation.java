package org.hydrobuild.dsl;

/** The function that follows a dense layer. */
public enum Activation {
    LINEAR,
    RELU,
    /** A ReLU with a learnt slope below zero for each unit. */
    PRELU,
    SIGMOID,
    TANH
}
