package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Area
import org.hydrobuild.dsl.Baseline
import org.hydrobuild.dsl.Conceptual
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.syntax.Node

/** Each call adds a baseline. Several variables are given as `all(listOf(tmax, tmin))`. */
class BaselinesScope internal constructor() : Block() {
    internal val baselines = mutableListOf<Node>()

    fun persistence() = add("persistence")

    fun climatology() = add("climatology")

    fun mlr(variable: Variable<*>? = null, precipitation: Variables? = null, name: String? = null) =
        add("mlr", "name" to name, "variable" to variable, "precipitation" to precipitation?.names)

    fun bp(
        variable: Variable<*>? = null,
        precipitation: Variables? = null,
        name: String? = null,
        epochs: Int? = null,
        seed: Number? = null,
    ) = add(
        "bp",
        "name" to name,
        "variable" to variable,
        "precipitation" to precipitation?.names,
        "epochs" to epochs,
        "seed" to seed,
    )

    fun external(simulation: Variable<*>, variable: Variable<*>? = null, name: String? = null) =
        add("external", "simulation" to simulation, "name" to name, "variable" to variable)

    fun gr4j(block: ConceptualScope.() -> Unit = {}) = add("gr4j", block)

    fun xinanjiang(block: ConceptualScope.() -> Unit = {}) = add("xinanjiang", block)

    private fun add(name: String, block: ConceptualScope.() -> Unit) {
        baselines += given(name to ConceptualScope().apply(block).keys)
    }

    private fun add(name: String, vararg settings: Pair<String, Any?>) {
        baselines += option(name, *settings)
    }
}

/** The keys of `gr4j` and `xinanjiang`, which are the same. */
class ConceptualScope internal constructor() : Scope(Baseline.Gr4j::class.java) {
    val nse = Conceptual.Objective.NSE
    val logNse = Conceptual.Objective.LOG_NSE
    val kge = Conceptual.Objective.KGE

    var name: String? by key()
    var variable: Variable<*>? by key()
    var precipitation: Variables? by key { it.names }
    var evaporation: Variables? by key { it.names }
    var temperature: Variables? by key { it.names }
    var snow: Boolean? by key()
    var area: Area? by key()
    var warmUp: Span? by key()
    var objective: Conceptual.Objective? by key()
    var runs: Int? by key()
    var seed: Number? by key()
    var parameters: Map<String, Number>? by key()
}
