package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Evaporation
import org.hydrobuild.dsl.HydroException
import org.hydrobuild.dsl.Kind
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.syntax.Caller
import org.hydrobuild.dsl.syntax.Node
import kotlin.reflect.KProperty
import org.hydrobuild.dsl.Unit as Measure
import org.hydrobuild.dsl.Variable as VariableSpec

/** One or more variables that have been declared. */
open class Variables internal constructor(internal val names: List<String>)

/** A declared variable, with the type of unit that suits its kind. */
class Variable<out U : Measure> internal constructor(val name: String) : Variables(listOf(name)) {
    operator fun getValue(owner: Any?, property: KProperty<*>): Variable<U> = this

    override fun toString() = name
}

/** A list of variables, for wherever one variable may stand. */
fun all(variables: Iterable<Variables>) = Variables(variables.flatMap { it.names })

internal val Array<out Variables>.names: List<String> get() = flatMap { it.names }

/** A variable that still needs its name: from `val rain by ...`, or in a loop from `... named "rain$i"`. */
class Declaration<out U : Measure> internal constructor(private val model: ModelScope, private val keys: Node?) {
    init {
        model.unnamed[this] = Caller.place()
    }

    infix fun named(name: String): Variable<U> {
        model.unnamed -= this
        if ((keys as? Node.Mapping)?.get("kind") != null) refuseNamesake(name)
        if (keys != null) model.set("watershed", mapOf("variables" to mapOf(name to keys)))
        return Variable(name)
    }

    operator fun provideDelegate(owner: Any?, property: KProperty<*>): Variable<U> = named(property.name)

    /** As in YAML, a file may override what another declares, but not declare one name twice. */
    private fun refuseNamesake(name: String) {
        val here = Caller.place()
        val first = model.declared.putIfAbsent(name to here.file, here) ?: return
        throw HydroException(
            "there is already a variable \"$name\", from line ${first.line}; " +
                "give this one another name, or change that one with `inherited { ... }`",
        )
    }
}

fun ModelScope.precipitation(from: Origin, unit: Measure.Water, block: VariableScope<Measure.Water>.() -> Unit = {}) =
    declare(Kind.PRECIPITATION, from, unit, block)

fun ModelScope.temperature(
    from: Origin,
    unit: Measure.Temperature,
    block: VariableScope<Measure.Temperature>.() -> Unit = {
    },
) = declare(Kind.TEMPERATURE, from, unit, block)

fun ModelScope.evaporation(from: Origin, unit: Measure.Water, block: VariableScope<Measure.Water>.() -> Unit = {}) =
    declare(Kind.EVAPORATION, from, unit, block)

fun ModelScope.discharge(
    from: Origin,
    unit: Measure.Discharge,
    block: VariableScope<Measure.Discharge>.() -> Unit = {
    },
) = declare(Kind.DISCHARGE, from, unit, block)

fun ModelScope.stage(from: Origin, unit: Measure.Length, block: VariableScope<Measure.Length>.() -> Unit = {}) =
    declare(Kind.STAGE, from, unit, block)

fun ModelScope.other(from: Origin, unit: String, block: VariableScope<Measure>.() -> Unit = {}) =
    declare(Kind.OTHER, from, Measure.parse(unit), block)

/** A variable that a parent or a library declares, as in `val rain by inherited()`. A block changes its settings. */
fun ModelScope.inherited(block: (VariableScope<Measure>.() -> Unit)? = null): Declaration<Nothing> =
    Declaration(this, block?.let { VariableScope<Measure>().apply(it).keys })

private fun <U : Measure> ModelScope.declare(
    kind: Kind,
    from: Origin,
    unit: U,
    block: VariableScope<U>.() -> Unit,
): Declaration<U> {
    val variable = VariableScope<U>()
    variable.set("kind", kind)
    from.settings.forEach(variable::set)
    variable.unit = unit
    return Declaration(this, variable.apply(block).keys)
}

/** The weighted mean of other variables, as in `mean(north to 0.4, south to 0.6)`. */
fun mean(vararg weights: Pair<Variable<*>, Number>): Origin {
    val byName = weights.associate { (variable, weight) -> variable.name to weight }
    if (byName.size < weights.size) throw HydroException("a variable is in the mean twice; keep one")
    return Origin(mapOf("mean" to byName))
}

/** Potential evaporation from temperature and the watershed's latitude. */
fun potentialEvaporation(
    temperature: Variable<Measure.Temperature>? = null,
    minimum: Variable<Measure.Temperature>? = null,
    maximum: Variable<Measure.Temperature>? = null,
    formula: Evaporation.Formula? = null,
): Origin {
    val keys = given("formula" to formula, "temperature" to temperature, "minimum" to minimum, "maximum" to maximum)
    return Origin(mapOf("evaporation" to keys))
}

class VariableScope<U : Measure> internal constructor() : Scope(VariableSpec::class.java) {
    var column: String? by key()
    var unit: U? by key()
    var sourceUnit: U? by key()
    var factor: Number? by key()
    var where: Map<String, String>? by key()
    var flagColumn: String? by key()
    var exclude: List<String>? by key()

    /** As in `0..500`, or `0.0..Double.POSITIVE_INFINITY`. */
    var valid: ClosedRange<*>? by key(::written)
    var negative: VariableSpec.Negative? by key()
    var cumulative: Boolean? by key()
    var aggregate: VariableSpec.Aggregate? by key()
    var coverage: Number? by key()
    var spread: Boolean? by key()

    fun fill(from: Variable<U>? = null, factor: Number? = null, linear: Span? = null, zero: Boolean? = null) =
        set("fill", given("from" to from, "factor" to factor, "linear" to linear, "zero" to zero))
}
