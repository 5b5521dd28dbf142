package org.hydrobuild.dsl;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A unit of measurement. Its Java type says which kinds of variable it suits; {@code toString} gives its symbol. */
public sealed interface Unit permits Unit.Water, Unit.Discharge, Unit.Temperature, Unit.Other {

    /** The known unit with this symbol, or else free text. */
    static Unit parse(String symbol) {
        return known().stream()
                .filter(unit -> unit.toString().equals(symbol))
                .findFirst()
                .orElse(new Other(symbol));
    }

    /** Every unit that converts to others. */
    static List<Unit> known() {
        return Stream.<Unit[]>of(Length.values(), DepthRate.values(), VolumeRate.values(), Temperature.values())
                .flatMap(Arrays::stream)
                .toList();
    }

    /** Suits precipitation and evaporation. */
    sealed interface Water extends Unit permits Length, DepthRate {}

    /** Suits discharge. */
    sealed interface Discharge extends Unit permits DepthRate, VolumeRate {}

    /** A stage, or the depth of water that fell or evaporated in one step. */
    enum Length implements Water {
        MM("mm", 0.001),
        CM("cm", 0.01),
        M("m", 1),
        IN("in", 0.0254),
        FT("ft", 0.3048);

        private final String symbol;
        private final double metres;

        Length(String symbol, double metres) {
            this.symbol = symbol;
            this.metres = metres;
        }

        /** One of this unit, in metres. */
        public double metres() {
            return metres;
        }

        @Override
        public String toString() {
            return symbol;
        }
    }

    /** A depth of water over the watershed in a given time. */
    enum DepthRate implements Water, Discharge {
        MM_PER_DAY("mm/d", 0.001 / 86_400),
        MM_PER_HOUR("mm/h", 0.001 / 3_600),
        IN_PER_DAY("in/d", 0.0254 / 86_400),
        IN_PER_HOUR("in/h", 0.0254 / 3_600);

        private final String symbol;
        private final double metresPerSecond;

        DepthRate(String symbol, double metresPerSecond) {
            this.symbol = symbol;
            this.metresPerSecond = metresPerSecond;
        }

        /** One of this unit, in metres a second. */
        public double metresPerSecond() {
            return metresPerSecond;
        }

        @Override
        public String toString() {
            return symbol;
        }
    }

    /** A volume of water in a given time. */
    enum VolumeRate implements Discharge {
        M3_PER_SECOND("m3/s", 1),
        FT3_PER_SECOND("ft3/s", 0.028316846592),
        LITRES_PER_SECOND("l/s", 0.001),
        MEGALITRES_PER_DAY("ML/d", 1_000.0 / 86_400);

        private final String symbol;
        private final double cubicMetresPerSecond;

        VolumeRate(String symbol, double cubicMetresPerSecond) {
            this.symbol = symbol;
            this.cubicMetresPerSecond = cubicMetresPerSecond;
        }

        /** One of this unit, in cubic metres a second. */
        public double cubicMetresPerSecond() {
            return cubicMetresPerSecond;
        }

        @Override
        public String toString() {
            return symbol;
        }
    }

    /** A temperature scale. */
    enum Temperature implements Unit {
        DEG_C("degC", 1, 0),
        DEG_F("degF", 1.8, 32),
        KELVIN("K", 1, 273.15);

        private final String symbol;
        private final double perDegreeCelsius;
        private final double freezing;

        Temperature(String symbol, double perDegreeCelsius, double freezing) {
            this.symbol = symbol;
            this.perDegreeCelsius = perDegreeCelsius;
            this.freezing = freezing;
        }

        /** A temperature on this scale, as it reads on another. */
        public double convert(double value, Temperature to) {
            return (value - freezing) / perDegreeCelsius * to.perDegreeCelsius + to.freezing;
        }

        @Override
        public String toString() {
            return symbol;
        }
    }

    /** Any other unit, kept as text and never converted. */
    record Other(String symbol) implements Unit {
        @Override
        public String toString() {
            return symbol;
        }
    }
}
