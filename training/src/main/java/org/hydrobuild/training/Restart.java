package org.hydrobuild.training;

import org.hydrobuild.model.TrainedModel;
import org.jspecify.annotations.Nullable;

/**
 * What came of one seed.
 *
 * @param model null if it diverged; a band is not calibrated
 * @param divergence why there is no model, or empty
 * @param secondsPerEpoch of one network, on the share of the machine that it had
 */
public record Restart(long seed, @Nullable TrainedModel model, String divergence, double secondsPerEpoch) {}
