package org.hydrobuild.series.sample;

/** A run of steps, counted from the issue time and with both ends included, in which a variable must have no gap. */
public record Need(String variable, int oldest, int newest) {}
