package org.hydrobuild.training.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;
import org.hydrobuild.training.checkpoint.Wire;
import org.jspecify.annotations.Nullable;

/** The published model that fine-tuning starts from. */
public record WarmStart(TrainedModel model) {
    /** Refuses a spec that has a parent without one, and a parent whose tensors would mean something else here. */
    static @Nullable WarmStart of(ModelSpec spec, @Nullable TrainedModel model) {
        if (spec.fineTune() == null) {
            return null;
        }
        if (model == null) {
            throw new HydroException("model \"" + spec.model() + "\" is fine-tuned, and its parent was not given;"
                    + " train it with hydro:train");
        }
        if (!SampleLayout.of(spec).equals(SampleLayout.of(model.spec()))
                || !NetworkSpec.parametersOf(spec).equals(NetworkSpec.parametersOf(model.spec()))) {
            throw new HydroException(
                    "model \"" + spec.model() + "\" has other inputs, outputs or layers than its parent \""
                            + model.spec().model() + "\"; leave them as the parent has them");
        }
        return new WarmStart(model);
    }

    /** Of an ensemble, the restarts take the members in turn. */
    Weights weights(int network, long restart) {
        List<TrainedModel.Member> members = model.members().get(network);
        return members.get(Math.floorMod(restart, members.size())).weights();
    }

    /** The network has seen its parent's series too. Attributes stay the child's own, for they say where it applies. */
    Map<String, ValueRange> widen(Map<String, ValueRange> own, ModelSpec spec) {
        Map<String, ValueRange> ranges = new LinkedHashMap<>(own);
        ranges.replaceAll((name, range) -> {
            ValueRange inherited = spec.watershed().variables().containsKey(name)
                    ? model.ranges().get(name)
                    : null;
            return inherited == null ? range : range.and(inherited);
        });
        return ranges;
    }

    /** The same for totals. Single steps are as wide as {@link #widen(Map, ModelSpec)} made them. */
    List<DurationRange> widen(List<DurationRange> own) {
        return own.stream()
                .map(seen -> new DurationRange(
                        seen.variable(),
                        seen.steps(),
                        model.durations().stream()
                                .filter(inherited -> seen.steps() > 1
                                        && inherited.steps() == seen.steps()
                                        && inherited.variable().equals(seen.variable()))
                                .map(DurationRange::range)
                                .reduce(seen.range(), ValueRange::and)))
                .toList();
    }

    /** What a definition cannot show: attributes unlike any that the parent knows, and held-out basins that it knows. */
    public List<String> warnings(Dataset data) {
        List<String> warnings = new ArrayList<>();
        for (String name : model.signature().attributes()) {
            ValueRange known = model.attributeRange(name);
            List<Basin> outside = data.basins().stream()
                    .filter(basin -> known.excludes(basin.attribute(name)))
                    .toList();
            if (!outside.isEmpty()) {
                warnings.add("the attribute \"" + name + "\" is "
                        + Decimals.exact(outside.get(0).attribute(name))
                        + " in basin \"" + outside.get(0).id() + "\", but the parent learnt only from "
                        + Decimals.exact(known.least()) + " to " + Decimals.exact(known.greatest())
                        + (outside.size() > 1 ? ", which " + outside.size() + " basins lie outside" : "")
                        + "; check that it is in the parent's unit");
            }
        }
        Basins region = model.spec().watershed().basins();
        List<String> seen = data.heldOut().stream()
                .filter(model.conventions().basins()::containsKey)
                .filter(id -> region == null || !region.heldOut().contains(id))
                .toList();
        if (!seen.isEmpty()) {
            // The list that heldOutFrom names is not in the artifact.
            boolean certain = region == null || region.heldOutFrom() == null;
            warnings.add("the parent " + (certain ? "was" : "may have been") + " trained on " + Phrases.basins(seen)
                    + " of those held out here, which flatters the scores; hold out only what it did not learn from");
        }
        return warnings;
    }

    public static void write(@Nullable TrainedModel model, Wire.Out out) throws IOException {
        Map<String, byte[]> files = model == null ? Map.of() : ModelArchive.write(model, Map.of());
        out.writeInt(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.text(file.getKey());
            out.bytes(file.getValue());
        }
    }

    public static @Nullable TrainedModel read(Wire.In in) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.put(in.text(), in.bytes());
        }
        return files.isEmpty()
                ? null
                : ModelArchive.read(name -> Objects.requireNonNull(files.get(name)), "the parent");
    }
}
