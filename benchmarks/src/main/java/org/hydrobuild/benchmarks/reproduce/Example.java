package org.hydrobuild.benchmarks.reproduce;

import java.util.Arrays;
import java.util.List;
import org.hydrobuild.dsl.HydroException;

/**
 * An example project and its real record.
 *
 * @param record the record's path in the data folder
 */
record Example(String name, String record) {
    static final Example MULTI_TIME_SCALE = new Example("multi-time-scale-lstm", "horte/horte_hourly_1987_2009.csv");

    static final List<Example> ALL = List.of(
            new Example("east-river", "east-river/Data_98_18.dat"),
            new Example("bayesian-and-hybrid-lstm", "east-river/Data_98_18.dat"),
            new Example("multi-gauge-lstm", "severn/severn_daily.csv"),
            new Example("river-stage-mlp", "wangsuk/wangsuk_jingwan_hourly.csv"),
            new Example("tcn-encoder-decoder", "yellow-river/521_data.csv"),
            MULTI_TIME_SCALE);

    /** The examples in a list separated by commas; all of them for an empty one. */
    static List<Example> named(String names) {
        if (names.isBlank()) {
            return ALL;
        }
        return Arrays.stream(names.split(","))
                .map(String::strip)
                .map(name -> ALL.stream()
                        .filter(example -> example.name.equals(name))
                        .findFirst()
                        .orElseThrow(() -> new HydroException("no example \"" + name + "\"; choose from "
                                + ALL.stream().map(Example::name).toList())))
                .toList();
    }
}
