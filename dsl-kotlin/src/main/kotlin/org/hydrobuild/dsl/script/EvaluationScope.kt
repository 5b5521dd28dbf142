package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Evaluation
import org.hydrobuild.dsl.Span

class EvaluationScope internal constructor() : Scope(Evaluation::class.java) {
    var yearStart: Int? by key()

    fun floods(block: FloodsScope.() -> Unit) = set("floods", FloodsScope().apply(block))

    fun warningLevel(name: String, at: Number, variable: Variable<*>? = null, tolerance: Span? = null) = append(
        "warningLevels",
        listOf(
            given(
                "name" to name,
                "at" to at,
                "variable" to variable,
                "tolerance" to tolerance,
            ),
        ),
    )
}

class FloodsScope internal constructor() : Scope(Evaluation.Floods::class.java) {
    var largest: Int? by key()

    /** As in `listOf("2020-08-03", "2020-08-09..2020-08-11")`. */
    var listed: List<String>? by key()
    var window: Span? by key()
}
