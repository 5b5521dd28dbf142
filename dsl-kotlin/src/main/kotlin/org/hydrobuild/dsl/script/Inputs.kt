package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Offset
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.builder.SchemeBuilder
import org.hydrobuild.dsl.syntax.Node

/** Input schemes, to assign to `inputs`. */
class Inputs internal constructor(internal val schemes: List<Any>) {
    /** Schemes from a Java library. */
    constructor(vararg schemes: SchemeBuilder) : this(schemes.toList())

    operator fun plus(other: Inputs) = Inputs(schemes + other.schemes)
}

private fun ModelScope.scheme(
    name: String,
    variables: Array<out Variables>,
    end: Offset?,
    forecast: Boolean?,
    vararg own: Pair<String, Any?>,
) = offered(option(name, "variables" to variables.names, *own, "end" to end, "forecast" to forecast))

private fun ModelScope.offered(scheme: Node) = Inputs(listOf(offer("inputs", scheme)))

/** Every step of the look-back. */
fun ModelScope.window(vararg variables: Variables, length: Span, end: Offset? = null, forecast: Boolean? = null) =
    scheme("window", variables, end, forecast, "length" to length)

/** Coarse means beside single steps. */
fun ModelScope.parallel(
    vararg variables: Variables,
    fine: Span,
    coarse: Span,
    coarseStep: Span? = null,
    end: Offset? = null,
    forecast: Boolean? = null,
) = scheme("parallel", variables, end, forecast, "fine" to fine, "coarse" to coarse, "coarseStep" to coarseStep)

/** Coarse means, then single steps. */
fun ModelScope.concatenated(
    vararg variables: Variables,
    fine: Span,
    coarse: Span,
    coarseStep: Span? = null,
    end: Offset? = null,
    forecast: Boolean? = null,
) = scheme("concatenated", variables, end, forecast, "fine" to fine, "coarse" to coarse, "coarseStep" to coarseStep)

/** Means that widen with age. */
fun ModelScope.elastic(
    vararg variables: Variables,
    length: Span,
    near: Span? = null,
    far: Span? = null,
    farWidth: Span? = null,
    end: Offset? = null,
    forecast: Boolean? = null,
) = scheme(
    "elastic",
    variables,
    end,
    forecast,
    "length" to length,
    "near" to near,
    "far" to far,
    "farWidth" to farWidth,
)

/** The values at chosen times before the end, or their changes over `difference`. */
fun ModelScope.lags(
    vararg variables: Variables,
    at: List<Span>,
    difference: Span? = null,
    end: Offset? = null,
    forecast: Boolean? = null,
) = scheme("lags", variables, end, forecast, "at" to at, "difference" to difference)

/** The time of year. */
fun ModelScope.season() = offered(option("season"))

/** Numbers that describe each basin. */
fun ModelScope.attributes(vararg names: String) = offered(option("attributes", "names" to names))
