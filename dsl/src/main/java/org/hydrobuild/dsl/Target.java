package org.hydrobuild.dsl;

import java.util.List;

/** What a model predicts. */
public record Target(
        @Key("The variables to predict.") List<String> variables,

        @Key(value = "How far after the issue time: one lead, or a range with an output for each step.", orElse = "0h")
        Leads lead,

        @Key(value = "Trains one network for each lead, in place of one for all.", orElse = "false")
        boolean networkPerLead,

        @Key(value = "Learns the change since the issue time; predictions are still levels.", orElse = "false")
        boolean change,

        @Key(value = "On how many of a window's last steps the training loss is taken.", orElse = "1", atLeast = 1)
        int lossSteps,

        @Key(value = "Predicts lossSteps times in a row from each window, carrying the state along.", orElse = "false")
        boolean carryState) {
    public Target {
        variables = List.copyOf(variables);
    }

    /** The leads, in steps, that each network predicts. */
    public List<List<Integer>> leadsByNetwork(Span step) {
        List<Integer> leads = lead.inSteps(step);
        return networkPerLead ? leads.stream().map(List::of).toList() : List.of(leads);
    }

    /** How many issue times in a row are predicted from one window. */
    public int runLength() {
        return carryState ? lossSteps : 1;
    }
}
