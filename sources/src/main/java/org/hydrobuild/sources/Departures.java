package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.series.Conventions;
import org.jspecify.annotations.Nullable;

/** Holds the way that a variable was read from a new file against the way that it was read in training. */
record Departures(Overrides overrides, ColumnSearch.Find find, Conventions.Column now, Conventions.Column then) {
    /** Refuses a stated unit that shows the numbers to be on another scale than in training. */
    void checkUnit() {
        Query query = find.query();
        Variable variable = query.variable();
        String stated = stated();
        if (stated == null || Names.plain(stated).equals(Names.plain(Objects.requireNonNullElse(then.unit(), "")))) {
            return;
        }
        String declared = Objects.requireNonNullElse(variable.sourceUnit(), variable.unit())
                .toString();
        StatedUnit unit = StatedUnit.parse(declared);
        StatedUnit own = StatedUnit.parse(stated);
        String states = "the file gives \"" + query.name() + "\" in " + Names.quote(stated);
        if (unit == null && !Names.plain(stated).equals(Names.plain(declared)) && isStored("sourceUnit")) {
            throw file().error(
                            0,
                            states + ", but the model takes " + declared,
                            "If they are the same, set " + query.key("sourceUnit") + " to " + declared
                                    + "; if not, also give the `factor` that converts it");
        }
        Double factor = variable.factor();
        StatedUnit earlier = then.unit() == null ? null : StatedUnit.parse(then.unit());
        double seconds = Intervals.seconds(now.step());
        if (factor != null
                && isStored("factor")
                && unit != null
                && own != null
                && !own.agrees(unit.times(factor), seconds)
                && (earlier == null || !own.agrees(earlier, seconds))) {
            throw file().error(
                            0,
                            states + ", but the training file's numbers were multiplied by " + factor + " to give "
                                    + declared,
                            "Set " + query.key("factor") + " to 1, or to " + factor + " if these need it too");
        }
    }

    /** What had to be assumed of a file that is not like the training file. */
    Optional<String> assumption() {
        if (find.familiar()) {
            return Optional.empty();
        }
        Variable variable = find.query().variable();
        String source = Objects.requireNonNull(variable.source());
        List<String> assumed = new ArrayList<>();
        if (stated() == null && variable.sourceUnit() != null && isStored("sourceUnit")) {
            assumed.add("`sourceUnit` " + variable.sourceUnit());
        }
        if (stated() == null && variable.factor() != null && isStored("factor")) {
            assumed.add("`factor` " + variable.factor());
        }
        ChannelChoice.Part part = find.parts().get(0);
        if (part.channel().stamping == Channel.Stamping.UNSTATED
                && !overrides.has(source, "stamp")
                && (now.stamp() == Source.Stamp.END
                        || (now.stamp() != then.stamp() && !part.readings().stamps.datesOnly))) {
            assumed.add("`stamp` " + now.stamp() + " on source \"" + source + "\"");
        }
        return assumed.isEmpty()
                ? Optional.empty()
                : Optional.of(file().place(0) + ": is not like the training file, and \""
                        + find.query().name() + "\" is taken to have " + String.join(", ", assumed)
                        + "; set the keys to confirm or change that");
    }

    /** Files that are joined may differ in what they state. */
    private @Nullable String stated() {
        ChannelChoice.Part part = find.parts().get(0);
        return UnitCheck.check(find.query(), part.channel(), part.readings(), now.step());
    }

    private boolean isStored(String key) {
        return !overrides.has(find.query().name(), key);
    }

    private SourceFile file() {
        return find.opened().file();
    }
}
