package org.hydrobuild.evaluation.explain;

import java.util.Arrays;
import java.util.Locale;
import org.hydrobuild.dsl.HydroException;

/** How a prediction is shared out among its inputs. */
public enum Method {
    /** Layer-wise relevance propagation, for networks of dense layers. */
    LRP("layer-wise relevance propagation"),
    /** Integrated gradients, for any network. */
    GRADIENTS("integrated gradients");

    private final String title;

    Method(String title) {
        this.title = title;
    }

    public static Method parse(String text) {
        return Arrays.stream(values())
                .filter(method -> method.toString().equals(text))
                .findFirst()
                .orElseThrow(
                        () -> new HydroException("no method \"" + text + "\" of explaining; use lrp or gradients"));
    }

    public String title() {
        return title;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
