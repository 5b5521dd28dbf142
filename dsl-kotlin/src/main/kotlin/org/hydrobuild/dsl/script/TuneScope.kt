package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Tune
import org.hydrobuild.dsl.syntax.Caller
import org.hydrobuild.dsl.syntax.Unbinder

/** A setting is named by its path in YAML, as in `"training.batch"`. */
class TuneScope internal constructor() : Scope(Tune::class.java) {
    var random: Int? by key()
    var seed: Number? by key()
    var lastEpochs: Int? by key()

    /** Tries each value: a number, a span, a name, a list or a map. With `lengths`, tries every list of them. */
    fun vary(setting: String, vararg values: Any?, lengths: Iterable<Int>? = null) =
        set("vary", mapOf(setting to given("values" to values, "lengths" to lengths?.toList())))

    /** Draws numbers from a range. */
    fun draw(setting: String, from: Number, to: Number, log: Boolean? = null, whole: Boolean? = null) =
        set("vary", mapOf(setting to given("from" to from, "to" to to, "log" to log, "whole" to whole)))

    fun require(condition: String) = append("require", listOf(Unbinder.tree(condition, Caller.place())))

    fun halving(after: List<Int>, keep: Number? = null) = set("halving", given("after" to after, "keep" to keep))
}
