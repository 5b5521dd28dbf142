package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Area
import org.hydrobuild.dsl.HydroException
import org.hydrobuild.dsl.Leads
import org.hydrobuild.dsl.Offset
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.Unit as Measure

val Int.minutes: Span get() = Span.minutes(this)
val Int.hours: Span get() = Span.hours(this)
val Int.days: Span get() = Span.days(this)

/** Thirds of a month. */
val Int.dekads: Span get() = Span.dekads(this)
val Int.months: Span get() = Span.months(this)

operator fun Span.unaryMinus(): Span = times(-1)

/** Every lead from this one to the last, as in `1.hours..24.hours`. */
operator fun Span.rangeTo(last: Span): Leads = Leads(this, last)

/** The time at which a prediction is made. A scheme may end at `issueTime - 1.days`. */
val issueTime: Offset = Offset.ISSUE_TIME

/** The latest time that a network predicts. A scheme of forecasts may end at `lead - 1.hours`. */
val lead: Offset = Offset.LEAD

operator fun Offset.plus(span: Span): Offset {
    if (shift.amount != 0) throw HydroException("$this is shifted twice; add or subtract a single duration")
    return Offset(fromLead, span)
}

operator fun Offset.minus(span: Span): Offset = this + -span

val Number.km2: Area get() = Area.parse("${this}km2")
val Number.mi2: Area get() = Area.parse("${this}mi2")
val Number.hectares: Area get() = Area.parse("${this}ha")

val mm = Measure.Length.MM
val cm = Measure.Length.CM
val metres = Measure.Length.M
val inches = Measure.Length.IN
val feet = Measure.Length.FT
val mmPerDay = Measure.DepthRate.MM_PER_DAY
val mmPerHour = Measure.DepthRate.MM_PER_HOUR
val inchesPerDay = Measure.DepthRate.IN_PER_DAY
val inchesPerHour = Measure.DepthRate.IN_PER_HOUR
val m3PerSecond = Measure.VolumeRate.M3_PER_SECOND
val ft3PerSecond = Measure.VolumeRate.FT3_PER_SECOND
val litresPerSecond = Measure.VolumeRate.LITRES_PER_SECOND
val megalitresPerDay = Measure.VolumeRate.MEGALITRES_PER_DAY
val degC = Measure.Temperature.DEG_C
val degF = Measure.Temperature.DEG_F
val kelvin = Measure.Temperature.KELVIN

/** A range as YAML writes it; an infinite end is left open. */
internal fun written(range: ClosedRange<*>): String =
    listOf(range.start, range.endInclusive).joinToString("..") { if (it is Double && it.isInfinite()) "" else "$it" }
