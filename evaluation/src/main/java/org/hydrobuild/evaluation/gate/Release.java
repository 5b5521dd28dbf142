package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.cut.Cut;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;

/** A released model, run on today's data. It judges the gates that name it. */
final class Release {
    private final HydroModel released;
    private final Hindcast hindcast;
    private final List<String> differences = new ArrayList<>();
    /** For each of today's tracks that the release predicts too, the release's. */
    private final Map<Track, Track> counterparts = new HashMap<>();

    private String obstacle = "the release predicts none of these targets at these leads";

    Release(HydroModel released, HydroModel model, Hindcast hindcast) {
        this.released = released;
        this.hindcast = hindcast;
        differences.addAll(Differences.inSpec(released.spec(), model.spec()));
        differences.addAll(Differences.inData(
                released.provenance().dataChecksums(), model.provenance().dataChecksums()));
        try {
            Map<String, Prediction> byBasin = new HashMap<>();
            for (Track track : hindcast.tracks()) {
                Gauge gauge = track.gauge();
                Prediction prediction =
                        byBasin.computeIfAbsent(gauge.basin().id(), id -> released.predict(Forcing.of(gauge.basin())));
                for (Hydrograph hydrograph : prediction.hydrographs()) {
                    if (hydrograph.variable().equals(gauge.variable())
                            && hydrograph.lead().inSteps(gauge.axis().step()) == track.leadSteps()) {
                        counterparts.put(track, Hindcast.track(gauge, hydrograph));
                    }
                }
            }
        } catch (HydroException e) {
            counterparts.clear();
            obstacle = "the release cannot be run on today's data ("
                    + String.valueOf(e.getMessage()).replaceAll("\\s*\\n\\s*", " ") + ")";
        }
    }

    static GateResult absent(Gate gate) {
        return new GateResult(
                Status.PASSED,
                new Selection(gate).subject(),
                "not compared",
                "no worse than " + gate.noWorseThan(),
                List.of("There is no such release yet, so this is the first and has nothing to be compared with."));
    }

    /** The same score of today's model and of the release, and where it was taken. */
    private record Duel(Score now, Score before, Unit unit, String place) {
        /** By how much today's model is worse; NaN if that cannot be said. */
        double loss(Metric metric) {
            return metric.badness(now.value()) - metric.badness(before.value());
        }
    }

    GateResult judge(Gate gate, List<Track> covered) {
        Selection selection = new Selection(gate);
        List<Track> shared = covered.stream().filter(counterparts::containsKey).toList();
        List<Track> now = new ArrayList<>();
        List<Track> before = new ArrayList<>();
        for (Track track : shared) {
            Track other = Objects.requireNonNull(counterparts.get(track));
            now.add(track.only(other::isPredicted));
            before.add(other.only(track::isPredicted));
        }
        Duel duel = decisive(selection, selection.cuts(now), selection.cuts(before), shared.isEmpty());

        List<String> remarks = new ArrayList<>();
        if (!duel.place.isEmpty()) {
            remarks.add(duel.place);
        }
        Stream.of(duel.now, duel.before)
                .filter(score -> !score.isDefined())
                .limit(1)
                .forEach(score -> remarks.add("Undefined because " + score.reason() + "."));
        if (!shared.isEmpty()) {
            long values = now.stream()
                    .mapToLong(track -> track.whole(gate.period()).size())
                    .sum();
            remarks.add("Both were run on today's data; they share " + Figures.count(values, "scored value")
                    + " in the " + gate.period() + " period.");
        }
        if (!shared.isEmpty() && shared.size() < covered.size()) {
            remarks.add("The release predicts only " + shared.size() + " of the " + covered.size()
                    + " gauges and leads; the others are not compared.");
        }
        Period scored = hindcast.spec().periods().bySplit().get(gate.period());
        if (gate.period() != Split.TRAIN
                && scored != null
                && released.spec().periods().train().overlaps(scored)) {
            remarks.add("The release was trained on some of these times, which flatters it.");
        }
        remarks.addAll(differences);
        return result(gate, selection.subject(), duel, remarks);
    }

    private Duel decisive(Selection selection, List<Cut> now, List<Cut> before, boolean nothingShared) {
        Metric metric = selection.gate().metric();
        if (now.isEmpty()) {
            Score none = nothingShared ? Score.undefined(obstacle) : selection.nothing();
            return new Duel(none, none, hindcast.tracks().get(0).gauge().unit(), "");
        }
        // Cuts follow from the observations alone, so the two lists match one to one.
        List<Duel> duels = IntStream.range(0, now.size())
                .mapToObj(i -> new Duel(
                        now.get(i).score(metric),
                        before.get(i).score(metric),
                        now.get(i).track().gauge().unit(),
                        hindcast.place(now.get(i))))
                .toList();
        Duel worst = Collections.max(duels, Comparator.comparingDouble(duel -> duel.loss(metric)));
        if (selection.gate().across() == Gate.Across.WORST || Double.isNaN(worst.loss(metric))) {
            String start = duels.size() == 1 ? "For " : "Worst of " + duels.size() + ": ";
            return new Duel(
                    worst.now, worst.before, worst.unit, worst.place.isEmpty() ? "" : start + worst.place + ".");
        }
        return new Duel(
                selection.combine(duels.stream().map(Duel::now).toList()),
                selection.combine(duels.stream().map(Duel::before).toList()),
                worst.unit,
                "Over " + Figures.count(duels.size(), "score") + ".");
    }

    private static GateResult result(Gate gate, String subject, Duel duel, List<String> remarks) {
        Metric metric = gate.metric();
        double tolerance = Objects.requireNonNullElse(gate.tolerance(), 0.0);
        boolean met = duel.loss(metric) <= tolerance;
        // A narrow miss gets the digits that show it.
        int extra = IntStream.range(0, Limit.MOST_EXTRA_DIGITS)
                .filter(digits -> met
                        || Double.isNaN(duel.loss(metric))
                        || rounded(metric, duel.now, digits) - rounded(metric, duel.before, digits) > tolerance + 1e-14)
                .findFirst()
                .orElse(Limit.MOST_EXTRA_DIGITS);
        Function<Score, String> shown = score -> score.isDefined()
                ? Figures.withUnit(Figures.bare(metric, score.value(), extra), metric, duel.unit)
                : "undefined";
        String slack = tolerance == 0
                ? "no worse"
                : "at most " + Figures.withUnit(Figures.exact(tolerance), metric, duel.unit) + " worse";
        return new GateResult(
                Status.of(gate, met),
                subject,
                shown.apply(duel.now),
                slack + " than " + gate.noWorseThan() + ", whose score is " + shown.apply(duel.before),
                remarks);
    }

    private static double rounded(Metric metric, Score score, int extra) {
        return metric.badness(Double.parseDouble(Figures.bare(metric, score.value(), extra)));
    }
}
