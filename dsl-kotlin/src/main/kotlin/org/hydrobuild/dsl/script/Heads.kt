package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.syntax.Node

/** What turns the last layer into predictions, to assign to `head`. */
class ChosenHead internal constructor(internal val tree: Node)

/** Each prediction is a weighted sum of the last layer's units. */
fun ModelScope.linear() = ChosenHead(offer("head", option("linear")))

/** Routes a share of each step's rain to the gauge. With no gauges named, it takes all that the inputs read. */
fun ModelScope.runoff(vararg rain: Variables, routing: Span? = null) =
    ChosenHead(offer("head", option("runoff", "rain" to rain.names.ifEmpty { null }, "routing" to routing)))
