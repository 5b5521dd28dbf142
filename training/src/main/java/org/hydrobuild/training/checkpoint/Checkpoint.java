package org.hydrobuild.training.checkpoint;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.model.LossCurve;
import org.jspecify.annotations.Nullable;

/**
 * Where a job stands.
 *
 * @param fits those that have begun: each network's, followed by its refit if it has one
 * @param weightsDigest stands for the weights of a trial once they have been discarded
 */
public record Checkpoint(
        List<FitState> fits,
        @Nullable Failure failure,
        @Nullable String weightsDigest) {
    public static final Checkpoint START = new Checkpoint(List.of(), null, null);

    /** Why a job cannot go on: it diverged in an epoch, or, in epoch zero, the record does not suit it. */
    public record Failure(int epoch, String message) {}

    public Checkpoint {
        fits = List.copyOf(fits);
    }

    public FitState fit(int index) {
        return index < fits.size() ? fits.get(index) : FitState.START;
    }

    public Checkpoint with(int index, FitState fit) {
        List<FitState> changed = new ArrayList<>(fits);
        if (index < changed.size()) {
            changed.set(index, fit);
        } else {
            changed.add(fit);
        }
        return new Checkpoint(changed, null, null);
    }

    public Checkpoint failed(int epoch, String message) {
        return new Checkpoint(withoutWeights().fits, new Failure(epoch, message), "");
    }

    public boolean canGoOn() {
        return weightsDigest == null;
    }

    /** Only the losses and scores, which is all that is needed of a trial that goes no further. */
    public Checkpoint withoutWeights() {
        return new Checkpoint(fits.stream().map(FitState::withoutWeights).toList(), failure, digest());
    }

    /** The start of the SHA-256 of the weights kept so far. */
    public String digest() {
        if (weightsDigest != null) {
            return weightsDigest;
        }
        return Wire.digest(out -> {
            for (FitState fit : fits) {
                out.weights(fit.kept());
            }
        });
    }

    public double secondsPerEpoch() {
        int epochs = fits.stream().mapToInt(FitState::epochs).sum();
        return epochs == 0
                ? Double.NaN
                : fits.stream().mapToLong(FitState::nanos).sum() / 1e9 / epochs;
    }

    public void writeTo(Wire.Out out) throws IOException {
        out.writeInt(fits.size());
        for (FitState fit : fits) {
            out.writeInt(fit.epochs());
            for (LossCurve.Epoch epoch : fit.curve().epochs()) {
                out.writeDouble(epoch.trainLoss());
                out.writeDouble(Objects.requireNonNullElse(epoch.validationLoss(), Double.NaN));
            }
            out.writeInt(fit.curve().keptEpoch());
            out.doubles(fit.scores().stream().mapToDouble(score -> score).toArray());
            out.writeInt(fit.bestEpoch());
            out.writeInt(fit.partway().batches());
            out.writeDouble(fit.partway().loss());
            out.writeLong(fit.partway().targets());
            out.writeBoolean(fit.finished());
            out.weights(fit.kept());
            out.learner(fit.learner());
            out.writeLong(fit.nanos());
        }
        out.writeBoolean(failure != null);
        if (failure != null) {
            out.writeInt(failure.epoch());
            out.text(failure.message());
        }
        out.writeBoolean(weightsDigest != null);
        if (weightsDigest != null) {
            out.text(weightsDigest);
        }
    }

    public static Checkpoint readFrom(Wire.In in) throws IOException {
        return new Checkpoint(
                in.list(() -> new FitState(
                        new LossCurve(in.list(() -> epoch(in.readDouble(), in.readDouble())), in.readInt()),
                        Arrays.stream(in.doubles()).boxed().toList(),
                        in.readInt(),
                        new FitState.Partway(in.readInt(), in.readDouble(), in.readLong()),
                        in.readBoolean(),
                        in.weights(),
                        in.learner(),
                        in.readLong())),
                in.readBoolean() ? new Failure(in.readInt(), in.text()) : null,
                in.readBoolean() ? in.text() : null);
    }

    private static LossCurve.Epoch epoch(double trainLoss, double validationLoss) {
        return new LossCurve.Epoch(trainLoss, Double.isNaN(validationLoss) ? null : validationLoss);
    }
}
