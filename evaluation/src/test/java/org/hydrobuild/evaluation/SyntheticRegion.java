package org.hydrobuild.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.evaluation.baseline.BaselineFitter;
import org.hydrobuild.evaluation.gate.Release;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;

/** Synthetic basins whose NSE is known: flow swings by 1 about 5, and is predicted with a constant error. */
final class SyntheticRegion {
    private final List<Basin> basins = new ArrayList<>();
    private final Set<String> heldOut = new TreeSet<>();

    /** @param nse NaN for a basin with no flow measured after the training year */
    SyntheticRegion add(String id, double nse) {
        return add(id, nse, 1);
    }

    SyntheticRegion add(String id, double nse, double swing) {
        SyntheticRiver river = new SyntheticRiver("2000-01-01", "1d", 466);
        river.basin = id;
        for (int step = 0; step < river.flow.length; step++) {
            double flow = step % 2 == 0 ? 5 + swing : 5 - swing;
            river.flow[step] = Double.isNaN(nse) && step >= 366 ? Double.NaN : flow;
            river.sim[step] = Double.isNaN(nse) ? flow : flow + Math.sqrt(1 - nse);
        }
        basins.add(river.data().basins().get(0));
        return this;
    }

    SyntheticRegion holdOut(String id, double nse) {
        heldOut.add(id);
        return add(id, nse);
    }

    /** Adds a basin that is predicted perfectly, and measured on two test days. */
    SyntheticRegion addBarelyMeasured(String id) {
        SyntheticRiver river = new SyntheticRiver("2000-01-01", "1d", 368);
        river.basin = id;
        river.set(river.flow, "2001-01-02", 2).set(river.sim, "2001-01-02", 2);
        basins.add(river.data().basins().get(0));
        return this;
    }

    /** Adds a basin in which an input was never measured. */
    SyntheticRegion addWithoutInputs(String id) {
        SyntheticRiver river = new SyntheticRiver("2000-01-01", "1d", 466);
        river.basin = id;
        Arrays.fill(river.sim, Double.NaN);
        basins.add(river.data().basins().get(0));
        return this;
    }

    Validation validate(String gates) {
        return validate(gates, 1);
    }

    /** Any release that a gate names is the model itself. */
    Validation validate(String gates, int threads) {
        SyntheticRiver river = SyntheticRiver.daily();
        river.periods = "train: 2000, test: 2001-01-01..2001-04-10";
        String regional = SpecYaml.write(river.spec(""))
                .replaceFirst("(?m)^  area: .*$", "  basins: {heldOut: [any]}")
                .replace("synthetic.csv", "'{basin}.csv'")
                .replaceFirst("(?m)^gates:.*$", "gates: [" + gates + "]");
        HydroModel model = HydroModel.of(river.trained("").withSpec(SpecYaml.read(regional, "region")));
        return Validation.of(
                model,
                new Dataset(basins, Map.of(), heldOut),
                release -> Optional.of(new Release(release, model)),
                BaselineFitter.WITHOUT_TRAINING,
                threads);
    }
}
