package org.hydrobuild.runtime;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Internal;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.model.Draw;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.InputLimit;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelLocations;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Usability;

/**
 * A trained model. Immutable, and safe across threads.
 *
 * <pre>{@code
 * HydroModel model = HydroModel.fromClasspath("east-river");
 * double tomorrow = model.predict(forcing).latest().get(0).value();
 * }</pre>
 *
 * <p>Whatever the caller can mend is reported as a {@link HydroException}.
 */
public final class HydroModel {
    private final TrainedModel trained;
    private final Signature signature;

    /** For each layout. */
    private final List<List<Draw>> draws;

    /** One for each duration of each input, and of what a hybrid simulates from them. */
    private final List<InputLimit> limits;

    private HydroModel(TrainedModel trained) {
        this.trained = trained;
        signature = Signature.of(trained.signature());
        draws = trained.members().stream().map(Draw::of).toList();
        Map<DurationRange, InputLimit> distinct = new LinkedHashMap<>();
        for (SampleLayout layout : SampleLayout.of(trained.spec())) {
            InputLimit.of(trained, layout).forEach(limit -> distinct.putIfAbsent(limit.seen(), limit));
        }
        limits = List.copyOf(distinct.values());
    }

    /** Loads a model from a jar on the class path. Two jars that hold this name are an error. */
    public static HydroModel fromClasspath(String name) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader own =
                Objects.requireNonNullElse(HydroModel.class.getClassLoader(), ClassLoader.getSystemClassLoader());
        return fromClasspath(name, context != null && ModelLocations.isOn(context, name) ? context : own);
    }

    public static HydroModel fromClasspath(String name, ClassLoader loader) {
        return of(ModelLocations.fromClasspath(name, loader));
    }

    /** Loads the only model in a jar. */
    public static HydroModel fromJar(Path jar) {
        return of(PublishedModel.in(jar, null).model());
    }

    public static HydroModel fromJar(Path jar, String name) {
        return of(PublishedModel.in(jar, name).model());
    }

    /** A model straight from training. */
    @Internal
    public static HydroModel of(TrainedModel trained) {
        return new HydroModel(trained);
    }

    public String name() {
        return trained.spec().model();
    }

    public ModelSpec spec() {
        return trained.spec();
    }

    public Signature signature() {
        return signature;
    }

    public Provenance provenance() {
        return Provenance.of(trained.provenance());
    }

    /** The range of each input and target in the training period. */
    public Map<String, Range> trainingRanges() {
        Map<String, Range> ranges = new TreeMap<>();
        trained.ranges().forEach((name, range) -> ranges.put(name, Range.of(range)));
        return Collections.unmodifiableMap(ranges);
    }

    /** The parameters of the conceptual model that a hybrid runs for a target; none for any other model. */
    @Internal
    public Optional<Calibration> calibration(String basin, String target) {
        return spec().simulations().get(target) instanceof Conceptual
                ? Optional.of(trained.physics().of(basin, target))
                : Optional.empty();
    }

    /**
     * The attributes of the one basin that the model was trained or fine-tuned on, which a forcing need not repeat.
     * Empty for a model of basins that differ.
     */
    public Map<String, Double> attributes() {
        return trained.ownAttributes();
    }

    /** One curve for each network: one in all, or one for each lead. For an ensemble, those of its first member. */
    public List<LearningCurve> learningCurves() {
        return trained.networks().stream()
                .limit(draws.size())
                .map(network -> LearningCurve.of(network.curve()))
                .toList();
    }

    /**
     * Issues a prediction at every step for which the forcing has all that {@link #signature()} asks.
     *
     * @throws HydroException if a variable, a unit or the step is wrong
     * @throws MissingDataException if no step has enough history
     */
    public Prediction predict(Forcing forcing) {
        Run run = new Run(forcing, 0, forcing.axis().size());
        run.requireAny();
        return predict(List.of(run)).get(0);
    }

    /**
     * As {@link #predict(Forcing)}, but issues predictions only at the steps that start within a period, which saves
     * the time of the others. Where the forcing allows none, the hydrographs are all gaps.
     */
    public Prediction predict(Forcing forcing, Period issued) {
        return predictEach(List.of(forcing), issued).get(0);
    }

    /** As {@link #predict(Forcing, Period)} for each forcing, and faster where each has few issue times. */
    @Internal
    public List<Prediction> predictEach(List<Forcing> forcings, Period issued) {
        return predict(forcings.stream()
                .map(forcing -> new Run(
                        forcing,
                        Math.max(0, forcing.axis().indexFrom(issued.start())),
                        Math.min(forcing.axis().size(), forcing.axis().indexFrom(issued.end()))))
                .toList());
    }

    /**
     * Starts taking observations one step at a time.
     *
     * @param history what is known so far; its last step becomes the newest. One with no series gives just the time of
     *     the first step to come, and any basin and attributes.
     */
    public Forecaster forecaster(Forcing history) {
        return new Forecaster(this, history);
    }

    /** The forcing with the attributes that it need not repeat, if it suits this model. */
    Forcing check(Forcing given) {
        Conventions.Place known =
                trained.conventions().basins().get(given.basin().id());
        Forcing forcing = given.orAttributes(known == null ? attributes() : known.attributes());
        ForcingCheck.require(trained, signature, forcing);
        return forcing;
    }

    private List<Prediction> predict(List<Run> runs) {
        IntStream.range(0, draws.size())
                .forEach(layout -> NetworkPredictor.predict(
                        runs.stream().map(run -> run.networks.get(layout)).toList()));
        return runs.stream().map(Run::prediction).toList();
    }

    /** Every network over one forcing, at the issue times from {@code from} up to, but without, {@code to}. */
    private final class Run {
        private final Basin basin;
        private final int from;
        private final int to;
        private final int latest;
        private final List<NetworkPredictor> networks;

        Run(Forcing forcing, int from, int to) {
            basin = trained.physics().addTo(check(forcing).basin(), spec());
            this.from = from;
            this.to = to;
            latest = Math.max(0, basin.axis().size() - 1 - signature.ahead().inSteps(signature.step()));
            networks = draws.stream()
                    .map(ofLayout -> new NetworkPredictor(trained, ofLayout, basin, from, to))
                    .toList();
        }

        void requireAny() {
            if (networks.stream().anyMatch(NetworkPredictor::isEmpty)) {
                throw new MissingDataException("model \"" + name() + "\" can predict nothing from this forcing: "
                        + Shortfall.at(latest, usabilities(), signature).orElseThrow());
            }
        }

        private List<Usability> usabilities() {
            return networks.stream().map(NetworkPredictor::usability).toList();
        }

        Prediction prediction() {
            List<Hydrograph> hydrographs = networks.stream()
                    .flatMap(network -> network.hydrographs().stream())
                    .toList();
            List<Excursion> excursions = limits.stream()
                    .flatMap(limit -> Excursion.find(limit, basin).stream())
                    .toList();
            List<Usability> usabilities = usabilities();
            IntConsumer requirement = issue -> {
                Optional<String> shortfall = Shortfall.at(issue, usabilities, signature);
                if (shortfall.isPresent()) {
                    throw new MissingDataException(shortfall.get());
                }
                if (issue < from || issue >= to) {
                    throw new HydroException(
                            "no prediction was asked for at " + basin.axis().format(issue) + "; widen the period");
                }
            };
            return new Prediction(basin.axis(), latest, hydrographs, excursions, requirement);
        }
    }
}
