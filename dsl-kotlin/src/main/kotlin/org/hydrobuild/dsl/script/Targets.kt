package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Leads
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.syntax.Node

/** What is predicted, to assign to `target`. */
class Targets internal constructor(internal val tree: Node)

/** Predicts the last input step. */
fun ModelScope.simulate(vararg variables: Variables, lossSteps: Int? = null, carryState: Boolean? = null) =
    forecast(*variables, lead = 0.hours, lossSteps = lossSteps, carryState = carryState)

/** Predicts one lead. */
fun ModelScope.forecast(
    vararg variables: Variables,
    lead: Span,
    change: Boolean? = null,
    lossSteps: Int? = null,
    carryState: Boolean? = null,
) = forecast(*variables, lead = lead..lead, change = change, lossSteps = lossSteps, carryState = carryState)

/** Predicts each lead of a range. */
fun ModelScope.forecast(
    vararg variables: Variables,
    lead: Leads,
    networkPerLead: Boolean? = null,
    change: Boolean? = null,
    lossSteps: Int? = null,
    carryState: Boolean? = null,
) = targets(
    variables,
    "lead" to lead,
    "networkPerLead" to networkPerLead,
    "change" to change,
    "lossSteps" to lossSteps,
    "carryState" to carryState,
)

/** Leaves the lead to a preset or a parent. */
fun ModelScope.predict(vararg variables: Variables) = targets(variables)

private fun ModelScope.targets(variables: Array<out Variables>, vararg own: Pair<String, Any?>) =
    Targets(offer("target", given("variables" to variables.names, *own)))
