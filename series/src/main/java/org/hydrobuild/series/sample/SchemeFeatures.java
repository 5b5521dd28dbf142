package org.hydrobuild.series.sample;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;

/** The columns that each input scheme contributes. */
final class SchemeFeatures {
    private SchemeFeatures() {}

    /** The columns of any scheme but the season, for a network whose longest lead is {@code lead} steps. */
    static List<Feature> of(Scheme scheme, Span step, int lead) {
        if (scheme instanceof Scheme.Attributes attributes) {
            return attributes.names().stream()
                    .map(name -> new Feature(new Channel.Attribute(name), List.of(new Bin(0, 1)), true))
                    .toList();
        }
        int end = scheme.end().inSteps(step, lead);
        if (scheme instanceof Scheme.Window window) {
            return sequences(scheme, end, singleSteps(window.length(), step));
        }
        if (scheme instanceof Scheme.Parallel parallel) {
            List<Feature> features = new ArrayList<>(sequences(scheme, end, singleSteps(parallel.fine(), step)));
            features.addAll(
                    sequences(scheme, end, means(parallel.coarse().inSteps(step), parallel.coarseStep(), step)));
            return features;
        }
        if (scheme instanceof Scheme.Concatenated joined) {
            List<Integer> widths = new ArrayList<>(singleSteps(joined.fine(), step));
            widths.addAll(means(joined.coarse().inSteps(step) - widths.size(), joined.coarseStep(), step));
            return sequences(scheme, end, widths);
        }
        if (scheme instanceof Scheme.Elastic elastic) {
            return sequences(scheme, end, elastic.widths(step));
        }
        return lags((Scheme.Lags) scheme, step, end);
    }

    /** Columns for simulations, cut as the first scheme cuts its first variable, unless it lists them itself. */
    static List<Feature> simulations(ModelSpec spec, Collection<String> names, int lead) {
        Scheme first = spec.inputs().stream()
                .filter(scheme -> !scheme.variables().isEmpty())
                .findFirst()
                .orElseThrow();
        List<Feature> features = new ArrayList<>();
        for (Feature model : of(first, spec.watershed().step(), lead)) {
            if (model.channel() instanceof Channel.Measured channel
                    && channel.variable().equals(first.variables().get(0))) {
                names.stream()
                        .filter(name -> !first.variables().contains(name))
                        .map(name -> new Channel.Measured(name, channel.changeOver()))
                        .forEach(simulation -> features.add(new Feature(simulation, model.bins(), model.constant())));
            }
        }
        return features;
    }

    /** The time of year at the given bins. */
    static List<Feature> season(List<Bin> bins) {
        return List.of(
                new Feature(new Channel.Season(false), bins, false),
                new Feature(new Channel.Season(true), bins, false));
    }

    private static List<Integer> singleSteps(Span length, Span step) {
        return Collections.nCopies(length.inSteps(step), 1);
    }

    private static List<Integer> means(int steps, Span width, Span step) {
        return Collections.nCopies(steps / width.inSteps(step), width.inSteps(step));
    }

    private static List<Feature> sequences(Scheme scheme, int end, List<Integer> widths) {
        List<Bin> bins = Bin.endToEnd(end, widths);
        return scheme.variables().stream()
                .map(variable -> new Feature(Channel.Measured.level(variable), bins, false))
                .toList();
    }

    private static List<Feature> lags(Scheme.Lags lags, Span step, int end) {
        Span difference = lags.difference();
        int changeOver = difference == null ? 0 : difference.inSteps(step);
        List<Feature> features = new ArrayList<>();
        for (String variable : lags.variables()) {
            for (Span lag : lags.at()) {
                List<Bin> bins = List.of(new Bin(end - lag.inSteps(step), 1));
                features.add(new Feature(new Channel.Measured(variable, changeOver), bins, true));
            }
        }
        return features;
    }
}
