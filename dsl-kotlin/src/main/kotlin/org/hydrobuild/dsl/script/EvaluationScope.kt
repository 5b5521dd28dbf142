package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Evaluation
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.Split

class EvaluationScope internal constructor() : Scope(Evaluation::class.java) {
    var yearStart: Int? by key()
    var minSteps: Int? by key()
    var minPredicted: Number? by key()

    fun predictions(block: PredictionsScope.() -> Unit) = set("predictions", PredictionsScope().apply(block))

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

class PredictionsScope internal constructor() : Scope(Evaluation.Predictions::class.java) {
    val train = Split.TRAIN
    val validation = Split.VALIDATION
    val test = Split.TEST

    var compress: Boolean? by key()
    var periods: List<Split>? by key()
    var leads: List<Span>? by key()
}

class FloodsScope internal constructor() : Scope(Evaluation.Floods::class.java) {
    var largest: Int? by key()

    /** As in `listOf("2020-08-03", "2020-08-09..2020-08-11")`. */
    var listed: List<String>? by key()
    var window: Span? by key()
}
