package org.hydrobuild.dsl;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Potential evaporation from air temperature and the watershed's latitude. */
public record Evaporation(
        @Key(value = "The formula.", orElse = "oudin") Formula formula,

        @Key("The variable of mean temperature; midway between minimum and maximum if left out.") @Nullable
        String temperature,

        @Key("The variable of daily minimum temperature.") @Nullable
        String minimum,

        @Key("The variable of daily maximum temperature.") @Nullable
        String maximum) {

    /** The variables named. */
    public List<String> temperatures() {
        return Stream.of(temperature, minimum, maximum).filter(Objects::nonNull).toList();
    }

    /** A formula for potential evaporation. */
    public enum Formula {
        OUDIN,
        HAMON,
        /** Needs the minimum and the maximum. */
        HARGREAVES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
