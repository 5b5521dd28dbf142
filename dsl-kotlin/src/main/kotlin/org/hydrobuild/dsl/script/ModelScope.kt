package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Area
import org.hydrobuild.dsl.ModelSpec
import org.hydrobuild.dsl.Periods
import org.hydrobuild.dsl.Scaling
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.Uncertainty
import org.hydrobuild.dsl.Watershed
import org.hydrobuild.dsl.builder.ModelBuilder
import org.hydrobuild.dsl.syntax.Caller
import org.hydrobuild.dsl.syntax.DerivedNames
import org.hydrobuild.dsl.syntax.Node
import org.hydrobuild.dsl.syntax.Overlay
import org.hydrobuild.dsl.syntax.Place
import org.hydrobuild.dsl.syntax.Problems
import org.hydrobuild.dsl.syntax.Unbinder

/** The inside of `model("name") { ... }`. Its schemes, targets, presets and variables are extension functions. */
class ModelScope internal constructor(name: String) : Scope(ModelSpec::class.java) {
    internal val sourceNames = mutableSetOf<String>()
    internal val derivedNames = mutableListOf<Node>()
    private val included = mutableListOf<Node.Mapping>()

    /** The declarations that still lack a name. */
    internal val unnamed = mutableMapOf<Declaration<*>, Place>()

    /** The names of the variables, each with the file that declared it. */
    internal val declared = mutableMapOf<Pair<String, String>, Place>()

    /** Schemes, targets and presets that were made but not yet assigned, each with the key that it is for. */
    private val unassigned = mutableMapOf<Node, String>()

    init {
        set("model", name)
    }

    var description: String? by key()

    /** One scheme, or several joined with `+`. */
    var inputs: Inputs? by key { it.schemes.onEach(::use) }
    var target: Targets? by key { it.tree.also(::use) }
    var head: ChosenHead? by key { it.tree.also(::use) }
    var preset: ChosenPreset? by key { it.tree.also(::use) }
    var step: Span? by key()
    var area: Area? by key()

    fun watershed(block: WatershedScope.() -> Unit) = set("watershed", WatershedScope().apply(block))

    fun basins(block: BasinsScope.() -> Unit = {}) = watershed { basins(block) }

    fun fineTune(block: FineTuneScope.() -> Unit) = set("fineTune", FineTuneScope().apply(block))

    fun periods(block: PeriodsScope.() -> Unit) = set("periods", PeriodsScope().apply(block))

    fun scaling(block: ScalingScope.() -> Unit) = set("scaling", ScalingScope().apply(block))

    /** The layers, in place of any from before. */
    fun network(block: NetworkScope.() -> Unit) = set("network", NetworkScope().apply(block).layers)

    fun training(block: TrainingScope.() -> Unit) = set("training", TrainingScope().apply(block))

    fun uncertainty(method: Uncertainty.Method, block: UncertaintyScope.() -> Unit = {}) =
        set("uncertainty", UncertaintyScope().also { it.method = method }.apply(block))

    fun tune(block: TuneScope.() -> Unit) = resume("tune", TuneScope(), block)

    /** Adds baselines to those of earlier blocks. */
    fun baselines(block: BaselinesScope.() -> Unit) = append("baselines", BaselinesScope().apply(block).baselines)

    /** Joins the network to the baseline of this name. */
    fun hybrid(baseline: String, input: Boolean? = null, residual: Boolean? = null, forecast: Boolean? = null) =
        set("hybrid", given("baseline" to baseline, "input" to input, "residual" to residual, "forecast" to forecast))

    fun evaluation(block: EvaluationScope.() -> Unit) = resume("evaluation", EvaluationScope(), block)

    /** Adds gates to those of earlier blocks. */
    fun gates(block: GatesScope.() -> Unit) = append("gates", GatesScope().apply(block).gates.map { it.keys })

    /** Inherits from YAML definitions: files from this script's folder, or `classpath:` resources. */
    fun extend(vararg parents: String) = set("extends", parents)

    /** Lays what a Java library built over this model so far, all but its name. */
    fun include(part: ModelBuilder) {
        included += (Unbinder.tree(part, Caller.place()) as Node.Mapping).without("model")
        keys = Overlay.ofModels(keys, included.last())
    }

    override fun assign(key: String, value: Any?) = when {
        key == "step" || key == "area" -> set("watershed", mapOf(key to value))
        key == "preset" && value is Node -> choose(value)
        else -> set(key, value)
    }

    /** A preset replaces the inputs and network of what was included, as it does those of a parent. */
    private fun choose(chosen: Node) {
        val own = keys.entries.filter { (key, entry) ->
            key in setOf("inputs", "network") && included.none { it.get(key) === entry.value }
        }
        keys = Overlay.ofModels(keys, Node.Mapping(own, keys.place).with("preset", chosen))
    }

    internal fun offer(key: String, value: Node): Node = value.also { unassigned[it] = key }

    private fun use(value: Any) {
        unassigned.remove(value)
    }

    internal fun finish(problems: Problems): Node {
        unnamed.values.forEach {
            problems.mistake(it, "this variable has no name; declare it with `val name by ...`, not `=`")
        }
        unassigned.forEach { (value, key) ->
            val message = "this is never used; assign it, as in `$key = ...`"
            // Where the key has another value, the script may have chosen among several.
            if (key in keys.entries) {
                problems.warning(value.place(), message)
            } else {
                problems.mistake(value.place(), message)
            }
        }
        val tree = keys.with(DerivedNames.KEY, Node.Sequence(derivedNames, keys.place))
        included.forEach { DerivedNames.refuseClashes(tree, it, problems) }
        return tree
    }
}

class WatershedScope internal constructor() : Scope(Watershed::class.java) {
    var name: String? by key()
    var step: Span? by key()
    var area: Area? by key()
    var latitude: Number? by key()
    var zone: String? by key()
    var attributes: Map<String, Number>? by key()

    fun basins(block: BasinsScope.() -> Unit = {}) = set("basins", BasinsScope().apply(block))
}

/** Each period is a range with both ends included: `2007..2012`, or `"1998-10-01".."1999-09-30"`. */
class PeriodsScope internal constructor() : Scope(Periods::class.java) {
    var train: ClosedRange<*>? by key(::written)
    var validation: ClosedRange<*>? by key(::written)
    var test: ClosedRange<*>? by key(::written)
    var rolling: Span? by key()
}

class ScalingScope internal constructor() : Scope(Scaling::class.java) {
    val zscore = Scaling.Method.ZSCORE
    val minmax = Scaling.Method.MINMAX
    val mean = Scaling.Method.MEAN
    val log = Scaling.Method.LOG

    var inputs: Scaling.Method? by key()
    var target: Scaling.Method? by key()

    infix fun Variables.scaledBy(method: Scaling.Method) = set("variables", names.associateWith { method })
}

class UncertaintyScope internal constructor() : Scope(Uncertainty::class.java) {
    var method: Uncertainty.Method? by key()
    var quantiles: List<Number>? by key()
    var samples: Int? by key()
    var calibrate: Boolean? by key()
    var components: Int? by key()
}
