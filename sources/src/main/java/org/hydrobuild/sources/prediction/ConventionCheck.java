package org.hydrobuild.sources.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.sources.basin.UnitCheck;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.StatedUnit;
import org.hydrobuild.sources.time.Intervals;
import org.jspecify.annotations.Nullable;

/** Holds the way that a variable was read from a new file against the way that it was read in training. */
record ConventionCheck(
        KeyOverrides overrides, ColumnSearch.Match match, Conventions.Column now, Conventions.Column then) {
    /** Refuses a stated unit that shows the numbers to be on another scale than in training. */
    void checkUnit() {
        Query query = match.query();
        String stated = stated();
        if (stated == null) {
            return;
        }
        String declared = query.fileUnit().toString();
        StatedUnit unit = StatedUnit.parse(declared);
        StatedUnit own = StatedUnit.parse(stated);
        String states = "the file gives \"" + query.name() + "\" in " + Quote.of(stated);
        boolean asInTraining =
                ColumnNames.plain(stated).equals(ColumnNames.plain(Objects.requireNonNullElse(then.unit(), "")));
        if (unit == null
                && !asInTraining
                && !ColumnNames.plain(stated).equals(ColumnNames.plain(declared))
                && isStored("sourceUnit")) {
            String cure = "If they are the same, set " + query.key("sourceUnit") + " to " + declared
                    + "; if not, also give the `factor` that converts it";
            throw match.file().error(states + ", but the model takes " + declared, cure);
        }
        Double factor = query.variable().factor();
        StatedUnit earlier = then.unit() == null ? null : StatedUnit.parse(then.unit());
        double seconds = Intervals.seconds(now.step());
        double earlierSeconds = Intervals.seconds(then.step());
        // A factor that corrected the gauge carries over. One that made a rate of each row's depth suits no other rows.
        if (factor != null
                && isStored("factor")
                && unit != null
                && own != null
                && !own.agrees(unit.times(factor), seconds)
                && (earlier == null
                        || !own.agrees(earlier, seconds)
                        || earlier.agrees(unit.times(factor), earlierSeconds))) {
            String cause = ", but the training file's numbers were multiplied by " + factor + " to give " + declared;
            String cure = "Set " + query.key("factor") + " to 1, or to " + factor + " if these need it too";
            throw match.file().error(states + cause, cure);
        }
    }

    /** What had to be assumed of a file that is not like the training file. */
    Optional<String> assumption() {
        List<String> assumed = Stream.of(ofSeries(), ofScale(), ofStamp())
                .flatMap(List::stream)
                .toList();
        return assumed.isEmpty()
                ? Optional.empty()
                : Optional.of(match.file().label + ": is not like the training file, and \""
                        + match.name() + "\" is taken to have " + String.join(", ", assumed)
                        + "; set the keys to confirm or change that");
    }

    /** Where a series was taken only because the file has no other. */
    private List<String> ofSeries() {
        String name = match.name();
        Variable stored = overrides.watershed.variable(name);
        Source source = Objects.requireNonNull(overrides.watershed.sources().get(source()));
        List<String> assumed = new ArrayList<>();
        String sheet = match.file().sheet;
        if (sheet != null && source.sheet() != null && match.file().settings().sheet() == null) {
            assumed.add("`sheet` " + Quote.of(sheet) + " on source \"" + source() + "\"");
        }
        if (name.equals(match.from().purpose)) {
            return assumed;
        }
        if (isRenamed() && isStored("column") && !isCalled(name) && !isCalled(stored.column())) {
            assumed.add("`column` " + Quote.of(match.part().series().name()));
        }
        boolean unchecked = Stream.of(source.where(), stored.where())
                .anyMatch(where -> !match.query().where().keySet().containsAll(where.keySet()));
        if (unchecked && !match.part().readings().labels.isEmpty()) {
            assumed.add("`where` " + match.part().readings().labels);
        }
        return assumed;
    }

    private List<String> ofScale() {
        Variable variable = match.query().variable();
        boolean unlike = !match.familiar() || isRenamed();
        boolean otherRows = match.query().fileUnit() instanceof Unit.DepthRate
                && Intervals.seconds(now.step()) != Intervals.seconds(then.step());
        List<String> assumed = new ArrayList<>();
        if (unlike && variable.sourceUnit() != null && isStored("sourceUnit") && stated() == null) {
            assumed.add("`sourceUnit` " + variable.sourceUnit());
        }
        if ((unlike || otherRows) && variable.factor() != null && isStored("factor") && stated() == null) {
            assumed.add("`factor` " + variable.factor());
        }
        return assumed;
    }

    private List<String> ofStamp() {
        boolean unstated = match.part().series().stamping == FileSeries.Stamping.UNSTATED;
        boolean moved = now.stamp() != then.stamp() && !match.part().readings().stamps.datesOnly;
        // What a format takes for the start of an interval may be a single reading, which training took for an end.
        boolean assumed = (!match.familiar() || isRenamed())
                && !overrides.has(source(), "stamp")
                && (unstated ? moved || now.stamp() == Source.Stamp.END : moved && now.stamp() == Source.Stamp.START);
        return assumed ? List.of("`stamp` " + now.stamp() + " on source \"" + source() + "\"") : List.of();
    }

    /** Whether the file calls the series otherwise than the training file did. Each basin may have its own name. */
    private boolean isRenamed() {
        String own = match.part().series().nameInFile;
        String column = overrides.watershed.variable(match.name()).column();
        return own != null
                && !ColumnSearch.isOfBasin(column)
                && !ColumnNames.bare(own).equals(ColumnNames.bare(Objects.requireNonNullElse(then.name(), "")))
                && !isCalled(then.name());
    }

    private boolean isCalled(@Nullable String name) {
        return name != null
                && !FileSeries.find(name, List.of(match.part().series())).isEmpty();
    }

    private String source() {
        return Objects.requireNonNull(match.query().variable().source());
    }

    /** Files that are joined may differ in what they state. */
    private @Nullable String stated() {
        return UnitCheck.check(match.query(), match.part(), now.step());
    }

    private boolean isStored(String key) {
        return !overrides.has(match.name(), key);
    }
}
