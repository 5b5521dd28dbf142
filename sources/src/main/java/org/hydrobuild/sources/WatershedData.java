package org.hydrobuild.sources;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.sources.basin.AttributeTables;
import org.hydrobuild.sources.basin.BasinIds;
import org.hydrobuild.sources.basin.BasinReader;
import org.hydrobuild.sources.check.Inspection;
import org.hydrobuild.sources.check.LeakageCheck;
import org.hydrobuild.sources.check.PeriodCoverage;
import org.hydrobuild.sources.text.Quote;

/** What was read for a watershed, and what was noticed on the way. */
public final class WatershedData {
    private final Dataset dataset;
    private final Inspection inspection;
    private final AttributeTables tables;

    WatershedData(
            List<BasinReader.Result> results,
            Set<String> heldOut,
            Map<String, String> checksums,
            Set<String> warnings,
            AttributeTables tables) {
        dataset = new Dataset(results.stream().map(BasinReader.Result::basin).toList(), checksums, heldOut);
        inspection = new Inspection(results, dataset, List.copyOf(warnings));
        this.tables = tables;
    }

    public Dataset dataset() {
        return dataset;
    }

    /** What the files settled, for reading later ones alike. */
    public Conventions conventions() {
        Map<String, Conventions.Place> places = new HashMap<>();
        inspection.results().forEach(result -> places.put(result.basin().id(), result.place()));
        return new Conventions(inspection.results().get(0).columns(), places, Conventions.EDITION);
    }

    /** Assumptions that the user should check, for the log of every goal that reads the data. */
    public List<String> warnings() {
        return dataset.basins().size() == 1 ? inspection.warnings() : inspection.condensedWarnings();
    }

    /**
     * The lines that {@code hydro:inspect} prints: what was detected, and each variable's span, gaps, range and
     * suspects. Of many basins, the first one's sources and a summary.
     */
    public List<String> describe() {
        return inspection.describe();
    }

    /** Every basin described in full, and then every warning. */
    public List<String> describeEach() {
        return inspection.describeEach();
    }

    /** A sentence for each record that cannot be true, among those that a model reads or predicts. */
    public List<String> impossibleRecords(ModelSpec spec) {
        return Stream.concat(spec.variablesRead().stream(), spec.target().variables().stream())
                .flatMap(name -> spec.watershed().lineage(name).stream())
                .distinct()
                .flatMap(name -> inspection.impossible(name).stream()
                        .map(finding -> "The record of " + Quote.of(name) + " cannot be true: " + finding + "."))
                .toList();
    }

    /**
     * Checks that the data covers a model's periods, and returns warnings about those that it covers in part.
     *
     * @throws HydroException naming every attribute that a basin lacks, or every period that the data does not cover
     */
    public List<String> checkPeriods(ModelSpec spec) {
        List<String> faults = new ArrayList<>();
        for (String name : SampleLayout.of(spec).get(0).attributes()) {
            List<String> lacking = dataset.basins().stream()
                    .filter(basin -> !basin.attributes().containsKey(name))
                    .map(Basin::id)
                    .toList();
            if (!lacking.isEmpty()) {
                faults.add(spec.model() + ": " + tables.explain(name, lacking));
            }
        }
        checkGates(spec, faults);
        return new PeriodCoverage(spec, dataset).check();
    }

    /**
     * Checks that a model does not read what it predicts under another name.
     *
     * @throws HydroException if an input that is read where the target is not yet known has a target's values
     */
    public void checkInputs(ModelSpec spec) {
        LeakageCheck.refuse(spec, dataset);
    }

    /** Checks that every basin that a gate names was read, as {@link #checkPeriods} does too. */
    public void checkGates(ModelSpec spec) {
        checkGates(spec, new ArrayList<>());
    }

    /** @param faults those found so far, to be told together with these */
    private void checkGates(ModelSpec spec, List<String> faults) {
        List<String> ids = dataset.basins().stream().map(Basin::id).toList();
        for (Gate gate : spec.gates()) {
            if (gate.basin() != null && !ids.contains(gate.basin())) {
                faults.add(spec.model() + ": a gate names the basin " + Quote.of(gate.basin()) + ", which is not read"
                        + BasinIds.lostZeros(List.of(gate.basin()), ids) + "; correct `basin`");
            }
        }
        if (!faults.isEmpty()) {
            throw new HydroException(String.join("\n", faults));
        }
    }

    /** Writes {@code time,basin,<variable>...} as the model sees them. */
    public void writeSeries(Path file) throws IOException {
        SeriesCsv.write(dataset, file);
    }
}
