package org.hydrobuild.dsl;

/**
 * A time relative to a prediction: {@code -1d} and {@code 6h} count from the issue time, {@code lead} and
 * {@code lead-1h} from the latest time that the network predicts.
 */
public record Offset(boolean fromLead, Span shift) {
    /** The time at which a prediction is made. */
    public static final Offset ISSUE_TIME = new Offset(false, Span.hours(0));
    /** The latest time that a network predicts. */
    public static final Offset LEAD = new Offset(true, Span.hours(0));

    /** Reads the written form, or throws a {@link HydroException} that says how to write it. */
    public static Offset parse(String text) {
        String compact = text.replace(" ", "");
        if (compact.equals("lead")) {
            return LEAD;
        }
        boolean fromLead = compact.startsWith("lead-") || compact.startsWith("lead+");
        try {
            return new Offset(fromLead, Span.parse(fromLead ? compact.substring("lead".length()) : compact));
        } catch (HydroException e) {
            throw new HydroException(
                    "\"" + text + "\" is not a time; write a duration from the issue time, as in 0h or -1d, or count "
                            + "from the lead, as in lead or lead-1h",
                    e);
        }
    }

    /** Steps after the issue time, for a network whose longest lead is {@code lead} steps. */
    public int inSteps(Span step, int lead) {
        return shift.inSteps(step) + (fromLead ? lead : 0);
    }

    @Override
    public String toString() {
        if (!fromLead) {
            return shift.toString();
        }
        return shift.amount() == 0 ? "lead" : "lead" + (shift.amount() > 0 ? "+" : "") + shift;
    }
}
