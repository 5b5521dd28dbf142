package org.hydrobuild.series.sample;

import java.time.LocalDateTime;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;

/** A quantity that has a value at each step of a basin's axis. */
public sealed interface Channel {
    /** The value at a step; NaN where there is none. */
    double value(Basin basin, int index);

    /** A variable, or its change over {@code changeOver} steps where that is above zero. */
    record Measured(String variable, int changeOver) implements Channel {
        public static Measured level(String variable) {
            return new Measured(variable, 0);
        }

        @Override
        public double value(Basin basin, int index) {
            Series series = basin.series(variable);
            return series.value(index) - base(series, index);
        }

        /** As {@link #value}, but NaN where the step holds a stand-in for a measurement. */
        public double observed(Basin basin, int index) {
            Series series = basin.series(variable);
            return series.observed(index) - base(series, index);
        }

        /** What the channel's value at a step is added to, to give the variable's level. */
        public double base(Series series, int index) {
            return changeOver == 0 ? 0 : series.value(index - changeOver);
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
