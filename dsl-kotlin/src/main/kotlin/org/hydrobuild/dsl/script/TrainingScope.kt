package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Schedule
import org.hydrobuild.dsl.Training

class TrainingScope internal constructor() : Scope(Training::class.java) {
    val adam = Training.Optimizer.ADAM
    val nadam = Training.Optimizer.NADAM
    val adamw = Training.Optimizer.ADAMW
    val mse = Training.Loss.MSE
    val mae = Training.Loss.MAE
    val nse = Training.Loss.NSE
    val rsr = Training.Loss.RSR
    val best = Training.Keep.BEST
    val last = Training.Keep.LAST
    val constant: Schedule = Schedule.Constant()
    val cosine: Schedule = Schedule.Cosine()

    var epochs: Int? by key()
    var batch: Int? by key()
    var samplesPerEpoch: Int? by key()
    var optimizer: Training.Optimizer? by key()
    var learningRate: Number? by key()

    /** `constant`, `cosine`, or `Schedule.Step(10, 0.5)` to halve the rate every 10 epochs. */
    var schedule: Schedule? by key()
    var loss: Training.Loss? by key()
    var lowFlows: Number? by key()
    var clip: Number? by key()
    var l1: Number? by key()
    var l2: Number? by key()
    var weightDecay: Number? by key()
    var keep: Training.Keep? by key()
    var validationShare: Number? by key()
    var refit: Boolean? by key()
    var seed: Number? by key()
    var restarts: Int? by key()
    var ship: Training.Ship? by key()

    fun earlyStopping(patience: Int) = set("earlyStopping", given("patience" to patience))
}
