package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Gradients;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.training.Trainer;
import org.hydrobuild.training.fit.TrainingListener;
import org.jspecify.annotations.Nullable;

/** Trains a case on a real record as a build would, and keeps the final state and the last batches as a workload. */
final class LateTraining implements Engine {
    static final List<String> CASES = List.of("small-lstm", "para-lstm", "stage-mlp", "tcn-ed");

    private static final int KEPT_BATCHES = 64;

    private final ModelSpec spec;
    private final Deque<Batch> latest = new ArrayDeque<>();
    private @Nullable Workload workload;

    private LateTraining(ModelSpec spec) {
        this.spec = spec;
    }

    static ModelSpec spec(String name) throws IOException {
        String file = name + ".hydro.yaml";
        try (InputStream yaml = LateTraining.class.getResourceAsStream(file)) {
            return SpecYaml.read(new String(yaml.readAllBytes(), StandardCharsets.UTF_8), file);
        }
    }

    static Workload of(String name) throws IOException {
        ModelSpec spec = spec(name);
        Locations records = Locations.under(Path.of(System.getProperty("speed.data")));
        Dataset data = new WatershedReader(records).read(name, spec.watershed()).dataset();
        LateTraining recorder = new LateTraining(spec);
        Trainer.train(spec, data, recorder, TrainingListener.SILENT);
        Workload workload = Objects.requireNonNull(recorder.workload);
        Figures.add("late on real data", name, "updates before", (double)
                workload.state().updates());
        return workload;
    }

    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public Learner learner(Architecture architecture, UpdateRule rule, LearnerState state) {
        Learner learner = Workload.cpu().learner(architecture, rule, state);
        return new Learner() {
            @Override
            public double step(Batch batch, double learningRate) {
                if (batch.size() == spec.training().batch()) {
                    latest.add(batch);
                }
                if (latest.size() > KEPT_BATCHES) {
                    latest.remove();
                }
                return learner.step(batch, learningRate);
            }

            @Override
            public Gradients gradients(Batch batch) {
                return learner.gradients(batch);
            }

            @Override
            public float[] predict(Inputs inputs) {
                return learner.predict(inputs);
            }

            @Override
            public Weights weights() {
                return learner.weights();
            }

            @Override
            public LearnerState state() {
                return learner.state();
            }

            @Override
            public void close() {
                workload = new Workload(spec.model(), architecture, rule, learner.state(), List.copyOf(latest));
                learner.close();
            }
        };
    }
}
