package org.hydrobuild.model.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.syntax.OldestFormat;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.physics.HybridPhysics;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;
import tools.jackson.core.type.TypeReference;

/** Turns a trained model into the files of an artifact, and back. The same model always gives the same bytes. */
public final class ModelArchive {
    /** The newest format that this release reads. */
    public static final int FORMAT = 2;

    /** A jar holds each model's files in a folder of the model's name under this one. */
    public static final String ROOT = "META-INF/hydro/";

    public static final String MANIFEST = "manifest.json";

    private static final String SPEC = "model.hydro.yaml";
    private static final String SIGNATURE = "signature.json";
    private static final String SCALERS = "scalers.json";
    private static final String RANGES = "ranges.json";
    private static final String DURATIONS = "durations.json";
    private static final String WEIGHTS = "weights.safetensors";
    private static final String CURVES = "learning-curves.json";
    private static final String CALIBRATIONS = "calibrations.json";
    private static final String PHYSICS = "physics.json";
    private static final String CONVENTIONS = "conventions.json";
    private static final String PROVENANCE = "provenance.json";
    private static final String CARD = "model-card.md";

    /** The files that a model loads without, so that only looking for them shows that they were dropped. */
    private static final List<String> OPTIONAL = List.of(SIGNATURE, DURATIONS, CONVENTIONS, "metrics.csv", CARD);

    /** Where the files of one model are read from. */
    public interface Folder {
        /** The bytes of a file; an {@link IOException} if there is none. */
        byte[] read(String name) throws IOException;
    }

    private ModelArchive() {}

    /**
     * The files of a model, by name within its folder.
     *
     * @param documents further files to list in the manifest, such as the metrics and the model card
     */
    public static SortedMap<String, byte[]> write(TrainedModel model, Map<String, byte[]> documents) {
        SortedMap<String, byte[]> files = new TreeMap<>(documents);
        files.put(SPEC, StoredSpec.write(model.spec()));
        files.put(SIGNATURE, Json.indented(model.signature()));
        files.put(SCALERS, Json.indented(model.scalers()));
        files.put(RANGES, Json.indented(model.ranges()));
        if (!model.durations().isEmpty()) {
            files.put(DURATIONS, Json.indented(model.durations()));
        }
        List<TrainedModel.Network> networks = model.networks();
        files.put(
                CURVES,
                Json.indented(networks.stream().map(TrainedModel.Network::curve).toList()));
        files.put(CALIBRATIONS, Json.indented(model.calibrations()));
        if (!model.physics().basins().isEmpty()) {
            files.put(PHYSICS, Json.indented(model.physics()));
        }
        if (!model.conventions().equals(Conventions.NONE)) {
            files.put(CONVENTIONS, Json.indented(model.conventions()));
        }
        files.put(PROVENANCE, Json.indented(model.provenance()));
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (int index = 0; index < networks.size(); index++) {
            String prefix = prefix(index);
            networks.get(index).weights().tensors().forEach((name, tensor) -> tensors.put(prefix + name, tensor));
        }
        files.put(WEIGHTS, Safetensors.write(new Weights(tensors)));
        files.put(
                MANIFEST,
                Json.indented(
                        Manifest.of(OldestFormat.of(model.spec()), model.spec().model(), files)));
        return files;
    }

    /** Reads a model whose files lie in a folder on disk. */
    public static TrainedModel read(Path folder) {
        return read(name -> Files.readAllBytes(folder.resolve(name)), folder.toString());
    }

    /**
     * Reads a model, and checks it against its manifest: the format, the name and the checksum of every file.
     *
     * @param origin what messages call the folder
     */
    public static TrainedModel read(Folder folder, String origin) {
        return read(folder, origin, manifest -> {});
    }

    /** Reads the folder of a jar, which must also bear its model's name and hold none of our files unlisted. */
    static TrainedModel readPublished(String name, Folder folder, String origin) {
        return read(folder, origin, manifest -> {
            manifest.requireModel(name, origin);
            OPTIONAL.forEach(file -> manifest.requireListedIfPresent(file, folder, origin));
        });
    }

    private static TrainedModel read(Folder folder, String origin, Consumer<Manifest> check) {
        try {
            Manifest manifest = Manifest.read(folder, origin);
            check.accept(manifest);
            Map<String, byte[]> files = manifest.verifiedFiles(folder, origin);
            ModelSpec spec = StoredSpec.read(listed(files, SPEC), origin + "/" + SPEC);
            manifest.requireModel(spec.model(), origin);
            manifest.requireFormat(OldestFormat.of(spec), origin);
            TrainedModel model = assemble(spec, files);
            // A build that writes a card has read its sources from files. Without what they settled, such as the zone,
            // the model would go on to read new files in another way.
            if (files.containsKey(CARD) && !model.provenance().dataChecksums().isEmpty()) {
                manifest.requireListed(CONVENTIONS, origin);
            }
            return model;
        } catch (HydroException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new HydroException(damage(origin, "its files do not fit together (" + e.getMessage() + ")"), e);
        }
    }

    static String damage(String origin, String cause) {
        return origin + ": the model is damaged: " + cause + ". Fetch or build it again.";
    }

    private static byte[] listed(Map<String, byte[]> files, String name) {
        return Objects.requireNonNull(files.get(name), "the manifest lacks " + name);
    }

    private static TrainedModel assemble(ModelSpec spec, Map<String, byte[]> files) {
        Function<String, byte[]> file = name -> listed(files, name);
        List<LossCurve> curves = List.of(Json.MAPPER.readValue(file.apply(CURVES), LossCurve[].class));
        Weights stored = Safetensors.read(file.apply(WEIGHTS));
        List<TrainedModel.Network> networks = new ArrayList<>();
        List<List<Parameter>> layouts = NetworkSpec.parametersOf(spec);
        while (networks.size() < curves.size() || networks.isEmpty() || networks.size() % layouts.size() != 0) {
            Weights weights = select(stored, prefix(networks.size()), layouts.get(networks.size() % layouts.size()));
            networks.add(new TrainedModel.Network(weights, curves.get(networks.size())));
        }
        return new TrainedModel(
                spec,
                Json.MAPPER.readValue(file.apply(SCALERS), Scalers.class),
                Json.MAPPER.readValue(file.apply(RANGES), new TypeReference<Map<String, ValueRange>>() {}),
                files.containsKey(DURATIONS)
                        ? List.of(Json.MAPPER.readValue(files.get(DURATIONS), DurationRange[].class))
                        : List.of(),
                networks,
                List.of(Json.MAPPER.readValue(file.apply(CALIBRATIONS), BandCalibration[].class)),
                SampleLayout.of(spec).get(0).simulated().isEmpty()
                        ? HybridPhysics.NONE
                        : Json.MAPPER.readValue(file.apply(PHYSICS), HybridPhysics.class),
                files.containsKey(CONVENTIONS)
                        ? Json.MAPPER.readValue(files.get(CONVENTIONS), Conventions.class)
                        : Conventions.NONE,
                Json.MAPPER.readValue(file.apply(PROVENANCE), ModelOrigin.class));
    }

    private static Weights select(Weights stored, String prefix, List<Parameter> parameters) {
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Tensor tensor = stored.get(prefix + parameter.name());
            if (!tensor.shape().equals(parameter.shape())) {
                throw new IllegalArgumentException(parameter.name() + " has the shape " + tensor.shape()
                        + ", and the spec gives " + parameter.shape());
            }
            tensors.put(parameter.name(), tensor);
        }
        return new Weights(tensors);
    }

    private static String prefix(int network) {
        return "network" + network + ".";
    }
}
