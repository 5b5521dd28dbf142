package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.FlowClass
import org.hydrobuild.dsl.FlowSignature
import org.hydrobuild.dsl.Gate
import org.hydrobuild.dsl.Leads
import org.hydrobuild.dsl.Metric
import org.hydrobuild.dsl.Split

/** Each line is a gate, as in `nse on test atLeast 0.75` or `peakError atMost 0.5 where { each = Each.FLOOD }`. */
class GatesScope internal constructor() : Block() {
    internal val gates = mutableListOf<GateScope>()

    val train = Split.TRAIN
    val validation = Split.VALIDATION
    val test = Split.TEST

    val nse = Metric.NSE
    val logNse = Metric.LOG_NSE
    val kge = Metric.KGE
    val r = Metric.R
    val alpha = Metric.ALPHA
    val betaKge = Metric.BETA_KGE
    val betaNse = Metric.BETA_NSE
    val r2 = Metric.R2
    val rmse = Metric.RMSE
    val mae = Metric.MAE
    val rsr = Metric.RSR
    val ve = Metric.VE
    val relativeError = Metric.RELATIVE_ERROR
    val conditionalBias = Metric.CONDITIONAL_BIAS
    val unconditionalBias = Metric.UNCONDITIONAL_BIAS
    val fhv = Metric.FHV
    val fms = Metric.FMS
    val flv = Metric.FLV
    val persistenceSkill = Metric.PERSISTENCE_SKILL
    val climatologySkill = Metric.CLIMATOLOGY_SKILL
    val outOfRange = Metric.OUT_OF_RANGE
    val coverage = Metric.COVERAGE
    val width = Metric.WIDTH
    val crps = Metric.CRPS
    val peakError = Metric.PEAK_ERROR
    val peakRelativeError = Metric.PEAK_RELATIVE_ERROR
    val peakTiming = Metric.PEAK_TIMING
    val errorAtPeak = Metric.ERROR_AT_PEAK
    val rainShareDeparture = Metric.RAIN_SHARE_DEPARTURE
    val hits = Metric.HITS
    val misses = Metric.MISSES
    val falseAlarms = Metric.FALSE_ALARMS
    val hitRate = Metric.HIT_RATE
    val falseAlarmRatio = Metric.FALSE_ALARM_RATIO
    val csi = Metric.CSI
    val signatureError = Metric.SIGNATURE_ERROR
    val stormResponse = Metric.STORM_RESPONSE

    infix fun Metric.on(period: Split) = gate(this).also { it.period = period }

    infix fun Metric.atLeast(limit: Number) = gate(this) atLeast limit

    infix fun Metric.atMost(limit: Number) = gate(this) atMost limit

    infix fun Metric.noWorseThan(release: String) = gate(this) noWorseThan release

    infix fun Metric.beats(baseline: String) = gate(this) beats baseline

    infix fun GateScope.atLeast(limit: Number) = also { it.atLeast = limit }

    infix fun GateScope.atMost(limit: Number) = also { it.atMost = limit }

    infix fun GateScope.noWorseThan(release: String) = also { it.noWorseThan = release }

    infix fun GateScope.beats(baseline: String) = also { it.beats = baseline }

    infix fun GateScope.by(margin: Number) = also { it.margin = margin }

    infix fun GateScope.where(block: GateScope.() -> Unit) = apply(block)

    private fun gate(metric: Metric) = GateScope().also {
        it.set("metric", metric)
        gates += it
    }
}

class GateScope internal constructor() : Scope(Gate::class.java) {
    var period: Split? by key()
    var variable: Variable<*>? by key()
    var basin: String? by key()
    var basins: Gate.Group? by key()

    /** A range; `6.hours..6.hours` is one lead. */
    var lead: Leads? by key()
    var each: Gate.Each? by key()
    var during: ClosedRange<*>? by key(::written)
    var flowClass: FlowClass? by key()
    var level: String? by key()
    var signature: FlowSignature? by key()
    var across: Gate.Across? by key()
    var atLeast: Number? by key()
    var atMost: Number? by key()
    var noWorseThan: String? by key()
    var tolerance: Number? by key()
    var beats: String? by key()
    var margin: Number? by key()
    var grade: Gate.Grade? by key()
}
