package org.hydrobuild.training.fit;

import org.hydrobuild.model.LossCurve;
import org.jspecify.annotations.Nullable;

/**
 * How far training has come.
 *
 * @param stage names the job, the network or the refit where there are several; else empty
 * @param epoch the current epoch, from 1
 * @param done the share of all the model's planned epochs that is behind; stopping early makes it jump
 * @param losses the epoch's losses once it is over, else null
 */
public record Progress(String stage, int epoch, int epochs, double done, LossCurve.@Nullable Epoch losses) {}
