package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.syntax.Node

/** A published model, to assign to `preset`. */
class ChosenPreset internal constructor(internal val tree: Node)

private fun ModelScope.chosen(name: String, vararg settings: Pair<String, Any?>) =
    ChosenPreset(offer("preset", option(name, *settings)))

private val Array<out Variables>.chosen get() = names.ifEmpty { null }

private fun ModelScope.lstmPreset(name: String, variables: Array<out Variables>, length: Span?, units: Int?) =
    chosen(name, "variables" to variables.chosen, "length" to length, "units" to units)

fun ModelScope.origLstm(vararg variables: Variables, length: Span? = null, units: Int? = null) =
    lstmPreset("origLstm", variables, length, units)

fun ModelScope.paraLstm(vararg variables: Variables, fine: Span? = null, coarse: Span? = null, units: Int? = null) =
    chosen("paraLstm", "variables" to variables.chosen, "fine" to fine, "coarse" to coarse, "units" to units)

fun ModelScope.concLstm(vararg variables: Variables, fine: Span? = null, coarse: Span? = null, units: Int? = null) =
    chosen("concLstm", "variables" to variables.chosen, "fine" to fine, "coarse" to coarse, "units" to units)

fun ModelScope.stageMlp(vararg rain: Variables, length: Span? = null, layers: List<Int>? = null) =
    chosen("stageMlp", "rain" to rain.chosen, "length" to length, "layers" to layers)

fun ModelScope.ht(vararg rain: Variables, gauges: List<Variables>? = null, layers: List<Int>? = null) =
    chosen("ht", "rain" to rain.chosen, "gauges" to gauges?.let { all(it).names }, "layers" to layers)

fun ModelScope.pcl(vararg rain: Variables, length: Span? = null, layers: List<Int>? = null) =
    chosen("pcl", "rain" to rain.chosen, "length" to length, "layers" to layers)

fun ModelScope.tcn(vararg variables: Variables, length: Span? = null, filters: Int? = null) =
    chosen("tcn", "variables" to variables.chosen, "length" to length, "filters" to filters)

fun ModelScope.tcnEd(vararg variables: Variables, length: Span? = null, filters: Int? = null) =
    chosen("tcnEd", "variables" to variables.chosen, "length" to length, "filters" to filters)

fun ModelScope.a1(vararg variables: Variables, length: Span? = null, units: Int? = null) =
    lstmPreset("a1", variables, length, units)

fun ModelScope.a2(vararg variables: Variables, length: Span? = null, units: Int? = null) =
    lstmPreset("a2", variables, length, units)

fun ModelScope.a3(vararg variables: Variables, length: Span? = null, units: Int? = null) =
    lstmPreset("a3", variables, length, units)

fun ModelScope.b1(vararg variables: Variables, length: Span? = null, units: Int? = null) =
    lstmPreset("b1", variables, length, units)

fun ModelScope.b2(vararg variables: Variables, length: Span? = null, units: Int? = null) =
    lstmPreset("b2", variables, length, units)

fun ModelScope.bp(vararg rain: Variables, layers: List<Int>? = null) = chosen(
    "bp",
    "rain" to rain.chosen,
    "layers" to layers,
)

fun ModelScope.bLstm(vararg variables: Variables, length: Span? = null, units: Int? = null, dropout: Number? = null) =
    chosen("bLstm", "variables" to variables.chosen, "length" to length, "units" to units, "dropout" to dropout)

fun ModelScope.sLstm(vararg variables: Variables, length: Span? = null, units: Int? = null) =
    lstmPreset("sLstm", variables, length, units)
