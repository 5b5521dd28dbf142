package org.hydrobuild.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.physics.HybridPhysics;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import org.jspecify.annotations.Nullable;

/**
 * All that training produces and an artifact stores.
 *
 * @param ranges the range of each input and target in the training period, and of each attribute over its basins
 * @param durations the ranges that inputs are flagged by; none in a model that was stored without them
 * @param networks one for each of {@link SampleLayout#of(ModelSpec)}; for an ensemble, so for each member in turn
 * @param calibrations one for each variable and lead if the band is calibrated, else none
 * @param physics the conceptual models that a hybrid runs
 * @param conventions what the files that it was trained on settled
 */
public record TrainedModel(
        ModelSpec spec,
        Scalers scalers,
        Map<String, ValueRange> ranges,
        List<DurationRange> durations,
        List<Network> networks,
        List<BandCalibration> calibrations,
        HybridPhysics physics,
        Conventions conventions,
        ModelOrigin provenance) {
    /** Far from the leads, from which training derives its own keys. */
    private static final long PREDICTION = -1;

    private static final double ABSOLUTE_ZERO = -273.15;

    /** The share of a range by which a value may lie outside it unflagged. Most years set some small record. */
    private static final double SLACK = 0.05;

    /** The weights of one network, and how they were reached. */
    public record Network(Weights weights, LossCurve curve) {}

    /**
     * One member's network for one layout.
     *
     * @param dropoutKeys one for each pass that it makes in a prediction, with a key if that has dropout
     */
    public record Member(NetworkSpec network, Weights weights, List<OptionalLong> dropoutKeys) {}

    public TrainedModel {
        ranges = Collections.unmodifiableMap(new TreeMap<>(ranges));
        durations = List.copyOf(durations);
        networks = List.copyOf(networks);
        calibrations = List.copyOf(calibrations);
    }

    /** A model whose band, if it has one, is not calibrated yet. */
    public TrainedModel(
            ModelSpec spec,
            Scalers scalers,
            Map<String, ValueRange> ranges,
            List<Network> networks,
            ModelOrigin provenance) {
        this(spec, scalers, ranges, List.of(), networks, List.of(), HybridPhysics.NONE, Conventions.NONE, provenance);
    }

    /** The networks of all members, which must come from one spec and record. */
    public static TrainedModel ensembleOf(List<TrainedModel> members) {
        TrainedModel first = members.get(0);
        List<Network> all =
                members.stream().flatMap(member -> member.networks.stream()).toList();
        return new TrainedModel(first.spec, first.scalers, first.ranges, all, first.provenance)
                .withDurations(first.durations)
                .withPhysics(first.physics);
    }

    public TrainedModel withDurations(List<DurationRange> fitted) {
        return new TrainedModel(
                spec, scalers, ranges, fitted, networks, calibrations, physics, conventions, provenance);
    }

    public TrainedModel withPhysics(HybridPhysics calibrated) {
        return new TrainedModel(
                spec, scalers, ranges, durations, networks, calibrations, calibrated, conventions, provenance);
    }

    public TrainedModel withCalibrations(List<BandCalibration> fitted) {
        return new TrainedModel(spec, scalers, ranges, durations, networks, fitted, physics, conventions, provenance);
    }

    public TrainedModel withConventions(Conventions settled) {
        Conventions kept = settled.keeping(signature().attributes());
        return new TrainedModel(spec, scalers, ranges, durations, networks, calibrations, physics, kept, provenance);
    }

    public ModelSignature signature() {
        return ModelSignature.of(spec, conventions.zone());
    }

    /** For each layout, the networks of all members. */
    public List<List<Member>> members() {
        List<SampleLayout> layouts = SampleLayout.of(spec);
        List<List<Member>> members =
                layouts.stream().<List<Member>>map(layout -> new ArrayList<>()).toList();
        for (int at = 0; at < networks.size(); at++) {
            SampleLayout layout = layouts.get(at % layouts.size());

            Network stored = networks.get(at);
            NetworkSpec network = NetworkSpec.of(spec, layout, scalers);
            members.get(at % layouts.size())
                    .add(new Member(network, stored.weights(), dropoutKeys(at / layouts.size())));
        }
        return members;
    }

    /** What {@link #ranges()} calls an attribute, which may share its name with a variable. */
    public static String attributeKey(String name) {
        return "attribute " + name;
    }

    /** The same weights under a spec that differs only in what training never reads, such as the gates. */
    public TrainedModel withSpec(ModelSpec edited) {
        return new TrainedModel(
                edited, scalers, ranges, durations, networks, calibrations, physics, conventions, provenance);
    }

    private List<OptionalLong> dropoutKeys(int member) {
        Uncertainty uncertainty = spec.uncertainty();
        if (uncertainty == null || uncertainty.method() != Uncertainty.Method.DROPOUT) {
            return List.of(OptionalLong.empty());
        }
        long key = Noise.key(provenance.seed(), PREDICTION);
        return IntStream.range(member * uncertainty.samples(), (member + 1) * uncertainty.samples())
                .mapToObj(draw -> OptionalLong.of(Noise.key(key, draw)))
                .toList();
    }

    /**
     * The values that an input can have. Any other is a marker such as -999. A record that was negative in training,
     * such as a tidal flow, may be so again.
     */
    public ValueRange possible(String input) {
        Variable variable = spec.watershed().variable(input);
        double least = variable.kind().neverNegative() && range(input).least() >= 0 ? 0 : -Double.MAX_VALUE;
        if (variable.kind() == Kind.TEMPERATURE && variable.unit() instanceof Unit.Temperature unit) {
            least = Unit.Temperature.DEG_C.convert(ABSOLUTE_ZERO, unit);
        }
        return new ValueRange(least, Double.MAX_VALUE);
    }

    /** The attributes of the one basin that it was trained or fine-tuned on; empty if its basins differ. */
    public Map<String, Double> ownAttributes() {
        Map<String, Double> own = new LinkedHashMap<>();
        for (String name : SampleLayout.of(spec).get(0).attributes()) {
            ValueRange range = attributeRange(name);
            if (range.least() != range.greatest()) {
                return Map.of();
            }
            own.put(name, range.least());
        }
        return Collections.unmodifiableMap(own);
    }

    public ValueRange range(String variable) {
        return Objects.requireNonNull(ranges.get(variable), variable);
    }

    /** The predictions of a target that are not flagged. */
    public ValueRange familiar(String target) {
        return durations.isEmpty() ? range(target) : withSlack(target, range(target));
    }

    /** There is none above the most water seen, since no record storm or flood is slight. */
    ValueRange withSlack(String variable, ValueRange range) {
        Variable declared = spec.watershed().variables().get(variable);
        // What the watershed does not declare is the flow that a hybrid simulates.
        Kind kind = declared == null ? Kind.DISCHARGE : declared.kind();
        ValueRange wider = range.widenedBy(SLACK * range.width());
        return kind == Kind.PRECIPITATION || kind == Kind.DISCHARGE || kind == Kind.STAGE
                ? new ValueRange(wider.least(), range.greatest())
                : wider;
    }

    public ValueRange attributeRange(String name) {
        return range(attributeKey(name));
    }

    public @Nullable BandCalibration calibration(String variable, int lead) {
        return calibrations.stream()
                .filter(one -> one.variable().equals(variable) && one.lead() == lead)
                .findFirst()
                .orElse(null);
    }
}
