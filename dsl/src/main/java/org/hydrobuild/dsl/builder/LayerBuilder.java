package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.ForgetBias;
import org.hydrobuild.dsl.Layer;

/** Any layer. */
public interface LayerBuilder {
    /** Sets the keys of {@link Layer.Lstm}. */
    interface Lstm extends LayerBuilder, Builder<Layer.Lstm, Lstm> {
        Lstm units(int units);

        Lstm forgetBias(ForgetBias forgetBias);

        default Lstm forgetBias(double forgetBias) {
            return forgetBias(ForgetBias.of(forgetBias));
        }

        Lstm recurrentDropout(double recurrentDropout);
    }

    /** Sets the keys of {@link Layer.Gru}. */
    interface Gru extends LayerBuilder, Builder<Layer.Gru, Gru> {
        Gru units(int units);

        Gru recurrentDropout(double recurrentDropout);
    }

    /** Sets the keys of {@link Layer.Dense}. */
    interface Dense extends LayerBuilder, Builder<Layer.Dense, Dense> {
        Dense units(int units);

        Dense activation(Activation activation);
    }

    /** Sets the keys of {@link Layer.Tcn}. */
    interface Tcn extends LayerBuilder, Builder<Layer.Tcn, Tcn> {
        Tcn filters(int filters);

        Tcn dilations(int... dilations);

        Tcn kernel(int kernel);
    }

    /** Sets the keys of {@link Layer.Repeat}. */
    interface Repeat extends LayerBuilder, Builder<Layer.Repeat, Repeat> {}

    /** Sets the keys of {@link Layer.Dropout}. */
    interface Dropout extends LayerBuilder, Builder<Layer.Dropout, Dropout> {
        Dropout rate(double rate);
    }
}
