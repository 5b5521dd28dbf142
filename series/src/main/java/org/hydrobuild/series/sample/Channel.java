package org.hydrobuild.series.sample;

import java.time.LocalDateTime;
import java.util.Arrays;
import org.hydrobuild.series.Basin;
import org.jspecify.annotations.Nullable;

/** A quantity that has a value at each step of a basin's axis. */
public sealed interface Channel {
    /** The value at a step; NaN where there is none. */
    double value(Basin basin, int index);

    /** The values along the basin's axis, or one if they are all the same. */
    default double[] values(Basin basin) {
        double[] values =
                new double[this instanceof Attribute ? 1 : basin.axis().size()];
        Arrays.setAll(values, index -> value(basin, index));
        return values;
    }

    /**
     * A variable, or its change over {@code changeOver} steps where that is above zero, or what is left of it after
     * taking away the series {@code less}.
     */
    record Measured(
            String variable, int changeOver, @Nullable String less) implements Channel {
        public Measured(String variable, int changeOver) {
            this(variable, changeOver, null);
        }

        public static Measured level(String variable) {
            return new Measured(variable, 0);
        }

        @Override
        public double value(Basin basin, int index) {
            return basin.series(variable).value(index) - base(basin, index);
        }

        @Override
        public double[] values(Basin basin) {
            return equals(level(variable)) ? basin.series(variable).toArray() : Channel.super.values(basin);
        }

        /** As {@link #value}, but NaN where the step holds a stand-in for a measurement. */
        public double observed(Basin basin, int index) {
            return basin.series(variable).observed(index) - base(basin, index);
        }

        /** What the channel's value at a step is added to, to give the variable's level. */
        public double base(Basin basin, int index) {
            if (less != null) {
                return basin.series(less).value(index);
            }
            return changeOver == 0 ? 0 : basin.series(variable).value(index - changeOver);
        }
    }

    /** The sine or cosine of the share of the year that has passed when a step starts. */
    record Season(boolean cosine) implements Channel {
        @Override
        public double value(Basin basin, int index) {
            LocalDateTime time = basin.axis().time(index);
            double days = time.getDayOfYear() - 1 + time.toLocalTime().toSecondOfDay() / 86_400.0;
            double angle = 2 * Math.PI * days / time.toLocalDate().lengthOfYear();
            return cosine ? StrictMath.cos(angle) : StrictMath.sin(angle);
        }
    }

    /** A number that describes the basin, the same at every step. */
    record Attribute(String name) implements Channel {
        @Override
        public double value(Basin basin, int index) {
            return basin.attribute(name);
        }
    }
}
