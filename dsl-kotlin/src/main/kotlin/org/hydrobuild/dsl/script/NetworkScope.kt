package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Activation
import org.hydrobuild.dsl.builder.LayerBuilder

/** Each call adds a layer. The linear output layer is implied. */
class NetworkScope internal constructor() : Block() {
    internal val layers = mutableListOf<Any>()

    val linear = Activation.LINEAR
    val relu = Activation.RELU
    val prelu = Activation.PRELU
    val sigmoid = Activation.SIGMOID
    val tanh = Activation.TANH

    fun lstm(units: Int, forgetBias: Number? = null, recurrentDropout: Number? = null) =
        add("lstm", "units" to units, "forgetBias" to forgetBias, "recurrentDropout" to recurrentDropout)

    /** With the units' forget biases spread over a range, as in `forgetBias = 0.0..4.0`. */
    fun lstm(units: Int, forgetBias: ClosedFloatingPointRange<Double>, recurrentDropout: Number? = null) = add(
        "lstm",
        "units" to units,
        "forgetBias" to "${forgetBias.start}..${forgetBias.endInclusive}",
        "recurrentDropout" to recurrentDropout,
    )

    fun gru(units: Int, recurrentDropout: Number? = null) = add(
        "gru",
        "units" to units,
        "recurrentDropout" to recurrentDropout,
    )

    fun dense(units: Int, activation: Activation? = null) = add("dense", "units" to units, "activation" to activation)

    fun tcn(filters: Int, dilations: List<Int>, kernel: Int? = null) =
        add("tcn", "filters" to filters, "dilations" to dilations, "kernel" to kernel)

    /** The last step, copied once for each lead. */
    fun repeat() = add("repeat")

    fun dropout(rate: Number) = add("dropout", "rate" to rate)

    /** Adds layers from a Java library. */
    fun include(vararg built: LayerBuilder) {
        layers.addAll(built)
    }

    private fun add(name: String, vararg settings: Pair<String, Any?>) {
        layers += option(name, *settings)
    }
}
