package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Target;

/** Sets the keys of {@link Target}. */
public interface TargetBuilder extends Builder<Target, TargetBuilder> {
    TargetBuilder variables(String... variables);

    TargetBuilder lead(Leads lead);

    TargetBuilder networkPerLead(boolean networkPerLead);

    TargetBuilder change(boolean change);

    TargetBuilder lossSteps(int lossSteps);

    TargetBuilder carryState(boolean carryState);

    default TargetBuilder lead(Span lead) {
        return lead(Leads.of(lead));
    }
}
