package org.hydrobuild.series.sample;

/** One output of a network: a target variable at a lead in steps, as a level or as a change. */
public record Output(Channel.Measured channel, int lead) {}
