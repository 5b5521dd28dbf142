package org.hydrobuild.series.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Hybrid;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scheme;

/**
 * What one network reads and predicts, relative to the issue time.
 *
 * <p>A sequence has one feature for each column, and as many steps as the longest. A vector holds the columns one
 * after the other, each oldest first.
 *
 * @param outputs in the network's order: by lead, then by variable
 * @param simulated the series that the caller does not supply, since they are computed from others
 */
public record SampleLayout(
        List<Feature> columns, boolean sequence, List<Output> outputs, List<SimulatedSeries> simulated) {
    public SampleLayout {
        columns = List.copyOf(columns);
        outputs = List.copyOf(outputs);
        simulated = List.copyOf(simulated);
    }

    /** The layout of each of a model's networks. */
    public static List<SampleLayout> of(ModelSpec spec) {
        return spec.target().leadsByNetwork(spec.watershed().step()).stream()
                .map(leads -> of(spec, leads))
                .toList();
    }

    private static SampleLayout of(ModelSpec spec, List<Integer> leads) {
        List<Feature> columns = new ArrayList<>();
        for (Scheme scheme : spec.inputs()) {
            if (!(scheme instanceof Scheme.Season)) {
                columns.addAll(SchemeFeatures.of(scheme, spec.watershed().step(), Collections.max(leads)));
            }
        }
        Hybrid hybrid = spec.hybrid();
        Map<String, String> simulations = new LinkedHashMap<>();
        spec.simulations().forEach((target, baseline) -> simulations.put(target, Hybrid.seriesOf(baseline, target)));
        if (hybrid != null && hybrid.input()) {
            columns.addAll(SchemeFeatures.simulations(spec, simulations.values(), Collections.max(leads)));
        }
        if (spec.inputs().contains(new Scheme.Season())) {
            columns.addAll(SchemeFeatures.season(spec.readsSequence() ? longest(columns) : longest(List.of())));
        }
        List<Output> outputs = new ArrayList<>();
        for (int lead : leads) {
            for (String variable : spec.target().variables()) {
                String less = hybrid != null && hybrid.residual() ? simulations.get(variable) : null;
                outputs.add(
                        new Output(new Channel.Measured(variable, spec.target().change() ? lead : 0, less), lead));
            }
        }
        return new SampleLayout(columns, spec.readsSequence(), outputs, SimulatedSeries.of(spec));
    }

    /** The bins of the first of the longest sequences, or the issue time alone if there is no sequence. */
    private static List<Bin> longest(List<Feature> columns) {
        List<Bin> longest = List.of(new Bin(0, 1));
        for (Feature column : columns) {
            longest = column.bins().size() > longest.size() ? column.bins() : longest;
        }
        return longest;
    }

    public int steps() {
        return sequence ? longest(columns).size() : 1;
    }

    public int features() {
        return sequence
                ? columns.size()
                : columns.stream().mapToInt(column -> column.bins().size()).sum();
    }

    /** The leads in steps, ascending. */
    public List<Integer> leads() {
        return outputs.stream().map(Output::lead).distinct().toList();
    }

    /** The measured quantities among the inputs, each once. */
    public List<Channel.Measured> inputChannels() {
        return channels(Channel.Measured.class).toList();
    }

    /** The attributes among the inputs, each once. */
    public List<String> attributes() {
        return channels(Channel.Attribute.class).map(Channel.Attribute::name).toList();
    }

    private <T extends Channel> Stream<T> channels(Class<T> type) {
        return columns.stream()
                .map(Feature::channel)
                .filter(type::isInstance)
                .map(type::cast)
                .distinct();
    }

    /**
     * Every value that a prediction depends on. A change target depends on its own level at the issue time, and a
     * simulation on the weather of its warm-up. That weather comes first, since it is what a caller can supply.
     */
    public List<Need> needs() {
        Set<Need> needs = new LinkedHashSet<>();
        for (Feature column : columns) {
            if (column.channel() instanceof Channel.Measured channel) {
                int oldest = column.bins().get(0).oldest();
                int newest = column.bins().get(column.bins().size() - 1).newest();
                needs.add(new Need(channel.variable(), oldest, newest));
                needs.add(new Need(channel.variable(), oldest - channel.changeOver(), newest - channel.changeOver()));
            }
        }
        for (Output output : outputs) {
            if (output.channel().changeOver() > 0) {
                needs.add(new Need(output.channel().variable(), 0, 0));
            }
            String less = output.channel().less();
            if (less != null) {
                needs.add(new Need(less, output.lead(), output.lead()));
            }
        }
        Stream<Need> weather =
                needs.stream().flatMap(need -> simulated.stream().flatMap(series -> series.behind(need)));
        return Stream.concat(weather, needs.stream()).distinct().toList();
    }
}
