package org.hydrobuild.evaluation.gate;

import java.util.Map;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;

/**
 * What a release predicts from today's data.
 *
 * @param counterparts for each of the model's series that the release predicts too, the release's
 */
public record ReleasedSeries(String coordinates, Map<PredictedSeries, PredictedSeries> counterparts) {}
