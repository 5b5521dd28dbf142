package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;

/** Sets the keys of {@link Gate}. */
public interface GateBuilder extends Builder<Gate, GateBuilder> {
    GateBuilder metric(Metric metric);

    GateBuilder period(Split period);

    GateBuilder variable(String variable);

    GateBuilder basin(String basin);

    GateBuilder basins(Gate.Group basins);

    GateBuilder lead(Leads lead);

    GateBuilder each(Gate.Each each);

    GateBuilder during(Period during);

    GateBuilder flowClass(FlowClass flowClass);

    GateBuilder level(String level);

    GateBuilder signature(FlowSignature signature);

    GateBuilder across(Gate.Across across);

    GateBuilder atLeast(double atLeast);

    GateBuilder atMost(double atMost);

    GateBuilder noWorseThan(String noWorseThan);

    GateBuilder tolerance(double tolerance);

    GateBuilder beats(String beats);

    GateBuilder margin(double margin);

    GateBuilder grade(Gate.Grade grade);

    default GateBuilder lead(Span lead) {
        return lead(Leads.of(lead));
    }
}
