package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Bounds;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;

/**
 * Sets the keys of {@link Variable}.
 *
 * @param <U> the units that suit its kind
 */
public interface VariableBuilder<U extends Unit> extends Builder<Variable, VariableBuilder<U>> {
    VariableBuilder<U> source(String source);

    VariableBuilder<U> column(String column);

    VariableBuilder<U> unit(U unit);

    VariableBuilder<U> sourceUnit(U sourceUnit);

    VariableBuilder<U> factor(double factor);

    /** Adds a label that rows must have, or changes the one of this name. */
    VariableBuilder<U> where(String name, String value);

    VariableBuilder<U> flagColumn(String flagColumn);

    VariableBuilder<U> exclude(String... exclude);

    VariableBuilder<U> valid(Bounds valid);

    VariableBuilder<U> negative(Variable.Negative negative);

    VariableBuilder<U> cumulative(boolean cumulative);

    VariableBuilder<U> aggregate(Variable.Aggregate aggregate);

    VariableBuilder<U> coverage(double coverage);

    VariableBuilder<U> spread(boolean spread);

    VariableBuilder<U> fill(FillBuilder fill);

    /** Adds a weighted part of the mean, or changes the one of this name. */
    VariableBuilder<U> mean(String name, double weight);

    VariableBuilder<U> evaporation(EvaporationBuilder evaporation);

    /** The column with this number, from 1. */
    default VariableBuilder<U> column(int number) {
        return column(Integer.toString(number));
    }
}
