package org.hydrobuild.series.sample;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scaling;
import org.hydrobuild.series.Basin;

/**
 * The scalers of a model's inputs, targets and attributes.
 *
 * @param rivers one for each target of a runoff head
 */
public record Scalers(
        List<Entry> inputs, List<Entry> targets, Map<String, Scaler> attributes, Map<String, RiverScale> rivers) {
    /** The scaler of one quantity. */
    public record Entry(Channel.Measured channel, Scaler scaler) {}

    public Scalers {
        inputs = List.copyOf(inputs);
        targets = List.copyOf(targets);
        attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
        rivers = Collections.unmodifiableMap(new TreeMap<>(rivers));
    }

    public Scalers(List<Entry> inputs, List<Entry> targets) {
        this(inputs, targets, Map.of(), Map.of());
    }

    /** Scalers that leave all of a layout as it is. */
    public static Scalers identity(SampleLayout layout) {
        return of(layout, channel -> Scaler.IDENTITY);
    }

    /** The same, but for the series among the inputs. */
    public static Scalers of(SampleLayout layout, Function<Channel.Measured, Scaler> ofInput) {
        return new Scalers(
                layout.inputChannels().stream()
                        .map(channel -> new Entry(channel, ofInput.apply(channel)))
                        .toList(),
                layout.outputs().stream()
                        .map(output -> new Entry(output.channel(), Scaler.IDENTITY))
                        .toList(),
                layout.attributes().stream().collect(Collectors.toMap(name -> name, name -> Scaler.IDENTITY)),
                layout.outputs().stream()
                        .map(output -> output.channel().variable())
                        .distinct()
                        .collect(Collectors.toMap(name -> name, name -> RiverScale.UNIT)));
    }

    /** Fits every scaler to what was measured in the training period. */
    public static Scalers fit(ModelSpec spec, List<Basin> basins) {
        List<SampleLayout> layouts = SampleLayout.of(spec);
        Stream<Channel.Measured> inputs = layouts.stream().flatMap(layout -> layout.inputChannels().stream());
        Stream<Channel.Measured> targets =
                layouts.stream().flatMap(layout -> layout.outputs().stream()).map(Output::channel);
        Map<String, Scaler> attributes = new TreeMap<>();
        for (String name : layouts.get(0).attributes()) {
            double[] values =
                    basins.stream().mapToDouble(basin -> basin.attribute(name)).toArray();
            attributes.put(name, Scaler.fit(Scaling.Method.ZSCORE, values));
        }
        Map<String, RiverScale> rivers = new TreeMap<>();
        if (spec.head() instanceof Head.Runoff head) {
            spec.target().variables().forEach(name -> rivers.put(name, RiverScale.fit(spec, head, name, basins)));
        }
        Scaling scaling = spec.scaling();
        return new Scalers(
                inputs.distinct()
                        .map(channel -> fit(spec, basins, channel, scaling.inputs()))
                        .toList(),
                targets.distinct()
                        .map(channel -> fit(spec, basins, channel, scaling.target()))
                        .toList(),
                attributes,
                rivers);
    }

    private static Entry fit(ModelSpec spec, List<Basin> basins, Channel.Measured channel, Scaling.Method usual) {
        double[] values = Measurements.required(channel, basins, spec.periods().train());
        if (channel.changeOver() > 0 || channel.less() != null) {
            return new Entry(channel, Scaler.fitChanges(values));
        }
        Scaling.Method method = spec.scaling().variables().getOrDefault(channel.variable(), usual);
        double least = Arrays.stream(values).min().orElseThrow();
        if (method == Scaling.Method.LOG && least < 0) {
            throw new HydroException("scaling: \"" + channel.variable() + "\" falls to " + least
                    + " in the training period, which has no logarithm; give it zscore under scaling.variables");
        }
        return new Entry(channel, Scaler.fit(method, values));
    }

    public Scaler input(Channel channel) {
        if (channel instanceof Channel.Attribute attribute) {
            return Objects.requireNonNull(attributes.get(attribute.name()), attribute.name());
        }
        return channel instanceof Channel.Measured measured ? find(inputs, measured) : Scaler.IDENTITY;
    }

    public Scaler target(Channel.Measured channel) {
        return find(targets, channel);
    }

    public RiverScale river(String target) {
        return Objects.requireNonNull(rivers.get(target), target);
    }

    private static Scaler find(List<Entry> entries, Channel.Measured channel) {
        return entries.stream()
                .filter(entry -> entry.channel().equals(channel))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no scaler for " + channel))
                .scaler();
    }
}
