package org.hydrobuild.training.fit;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;

/** The loss or the weights stopped being numbers. */
public final class DivergenceException extends HydroException {
    private static final long serialVersionUID = 1L;

    DivergenceException(ModelSpec spec, int epoch, String symptom) {
        super("model \"" + spec.model() + "\" diverged in epoch " + epoch + ": " + symptom + ". "
                + likelyCause(spec.training()));
    }

    public DivergenceException(String message) {
        super(message);
    }

    private static String likelyCause(Training training) {
        if (training.learningRate() > 0.01) {
            return "The likely cause is training.learningRate, " + training.learningRate() + "; try 0.001.";
        }
        return "The likely cause is a wild value in the data, which hydro:inspect shows, or exploding gradients: "
                + (training.clip() == null ? "set training.clip to 1." : "lower training.learningRate.");
    }
}
