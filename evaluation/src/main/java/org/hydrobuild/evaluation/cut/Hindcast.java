package org.hydrobuild.evaluation.cut;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Target;
import org.hydrobuild.model.ModelSignature;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;

/**
 * All that a model predicts from a record: a track for each basin, target and lead, in that order.
 *
 * @param heldOut the basins that it did not learn from
 * @param contests the tracks beside each baseline
 */
public record Hindcast(List<Track> tracks, Set<String> heldOut, List<Contest> contests) {
    public Hindcast(List<Track> tracks, Set<String> heldOut) {
        this(tracks, heldOut, List.of());
    }

    public Hindcast {
        tracks = List.copyOf(tracks);
        contests = List.copyOf(contests);
    }

    /** The result does not depend on how many threads share the basins. */
    public static Hindcast of(HydroModel model, Dataset data, int threads) {
        List<List<Track>> basins = SideBySide.map(data.basins(), threads, basin -> tracks(model, basin));
        return new Hindcast(basins.stream().flatMap(List::stream).toList(), data.heldOut());
    }

    private static List<Track> tracks(HydroModel model, Basin basin) {
        ModelSpec spec = model.spec();
        List<Hydrograph> hydrographs = predict(model, basin, spec).hydrographs();
        List<Track> tracks = new ArrayList<>();
        for (String variable : spec.target().variables()) {
            Gauge gauge = new Gauge(spec, basin, variable);
            hydrographs.stream()
                    .filter(hydrograph -> hydrograph.variable().equals(variable))
                    .forEach(hydrograph -> tracks.add(track(gauge, hydrograph)));
        }
        return tracks;
    }

    /** What a model or its rival predicts for the periods of a spec. A basin that lacks the inputs gets gaps. */
    public static Prediction predict(HydroModel model, Basin basin, ModelSpec scored) {
        return model.predict(Forcing.of(basin), issueTimes(scored));
    }

    /** From the first issue time that a period needs to the last. The rest of a long record is never scored. */
    private static Period issueTimes(ModelSpec spec) {
        Collection<Period> periods = spec.periods().bySplit().values();
        LocalDateTime start =
                Collections.min(periods, Comparator.comparing(Period::start)).start();
        LocalDateTime end =
                Collections.max(periods, Comparator.comparing(Period::end)).end();
        return new Period(spec.target().lead().last().addTo(start, -1), end);
    }

    /** Moves predictions from the steps at which they were issued to the steps that they are for. */
    public static Track track(Gauge gauge, Hydrograph hydrograph) {
        if (!hydrograph.unit().toString().equals(gauge.unit().toString())) {
            throw new HydroException("the model predicts \"" + gauge.variable() + "\" in " + hydrograph.unit()
                    + ", but the record is in " + gauge.unit() + "; declare the same unit for both");
        }
        int lead = hydrograph.lead().inSteps(gauge.axis().step());
        double[] predicted = new double[gauge.axis().size()];
        BitSet outOfRange = new BitSet();
        for (int step = 0; step < predicted.length; step++) {
            predicted[step] = hydrograph.value(step - lead);
            outOfRange.set(step, hydrograph.inputsOutOfRange(step - lead) || hydrograph.outOfRange(step - lead));
        }
        return new Track(gauge, lead, predicted, outOfRange, Band.of(hydrograph, lead));
    }

    public ModelSpec spec() {
        return tracks.get(0).gauge().spec();
    }

    /** In steps. */
    public int longestLead() {
        return tracks.get(tracks.size() - 1).leadSteps();
    }

    public Set<Split> periods() {
        return tracks.get(0).gauge().periods();
    }

    /** The tracks of each gauge, from the shortest lead to the longest. */
    public Map<Gauge, List<Track>> byGauge() {
        return tracks.stream().collect(Collectors.groupingBy(Track::gauge, LinkedHashMap::new, Collectors.toList()));
    }

    /** The tracks of each basin, by its id. */
    public Map<String, List<Track>> byBasin() {
        return tracks.stream()
                .collect(Collectors.groupingBy(
                        track -> track.gauge().basin().id(), LinkedHashMap::new, Collectors.toList()));
    }

    public List<Stretch> wholes(Split period) {
        return tracks.stream().map(track -> track.whole(period)).toList();
    }

    /** Each flood of each gauge once, at the lead that fits it worst. */
    public List<Flood> floodsAtWorstLead(Split period) {
        return byGauge().values().stream()
                .flatMap(leads -> floodsAtWorstLead(leads, period).stream())
                .toList();
    }

    public static List<Flood> floodsAtWorstLead(List<Track> leads, Split period) {
        List<List<Flood>> byLead =
                leads.stream().map(track -> track.floods(period)).toList();
        return IntStream.range(0, byLead.get(0).size())
                .mapToObj(index -> worst(
                                byLead.stream().map(floods -> floods.get(index)).toList(), Metric.NSE)
                        .orElseThrow())
                .toList();
    }

    /** The cut with the worst score. An undefined score is worse than any other. */
    public static <C extends Cut> Optional<C> worst(List<C> cuts, Metric metric) {
        // Doubles are ordered with NaN last.
        return cuts.stream().max(Comparator.comparingDouble(cut -> metric.badness(cut.value(metric))));
    }

    /** Whether the model is given past values of a target, so that persistence is a fair rival. */
    public boolean readsItsTarget() {
        Target target = spec().target();
        return target.change()
                || spec().inputs().stream()
                        .anyMatch(scheme -> !Collections.disjoint(scheme.variables(), target.variables()));
    }

    public Hindcast only(Predicate<Track> kept) {
        return new Hindcast(tracks.stream().filter(kept).toList(), heldOut);
    }

    public Gate.Group groupOf(Track track) {
        return heldOut.contains(track.gauge().basin().id()) ? Gate.Group.HELD_OUT : Gate.Group.TRAINED;
    }

    public boolean hasSeveralBasins() {
        return varies(track -> track.gauge().basin().id());
    }

    /** The inputs that are read after the issue time. */
    public List<String> forecastInputs() {
        return ModelSignature.of(spec(), null).inputs().stream()
                .filter(input -> input.ahead().amount() > 0)
                .map(ModelSignature.Input::name)
                .toList();
    }

    public boolean hasSeveralLeads() {
        return varies(Track::leadSteps);
    }

    public boolean hasSeveralGauges() {
        return varies(Track::gauge);
    }

    /** What tells a gauge from the others of this model. */
    public String name(Gauge gauge) {
        return hasSeveralBasins() ? gauge.basin().id() + " " + gauge.variable() : gauge.variable();
    }

    /** What tells a cut from the others of its period; empty where there is nothing to tell. */
    public String place(Cut cut) {
        String name = cut instanceof Flood flood ? "the flood of " + flood.time() : cut.name();
        if (cut instanceof Warnings) {
            String year = cut.stretch().name();
            name = "level \"" + name + "\"" + (year.isEmpty() ? "" : " in " + year);
        }
        String which = which(cut.track());
        return name.isEmpty() || which.isEmpty() ? name + which : name + " (" + which + ")";
    }

    /** What tells a track from the others; empty if it is the only one. */
    public String which(Track track) {
        return Stream.of(hasSeveralGauges() ? name(track.gauge()) : "", hasSeveralLeads() ? "lead " + track.lead() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private boolean varies(Function<Track, Object> property) {
        Object first = property.apply(tracks.get(0));
        return tracks.stream().anyMatch(track -> !property.apply(track).equals(first));
    }
}
