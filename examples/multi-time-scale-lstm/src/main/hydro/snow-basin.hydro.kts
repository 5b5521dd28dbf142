// Hourly flow in a snow basin from a year of weather (Ishida et al. 2021).
// The record is synthetic, unless -Drecord=FILE names a real one with the same columns.

fun ModelScope.snowBasin(): Variables {
    step = 1.hours
    val record = property("record", "")
    val gauges = if (record.isEmpty()) {
        description = "Hourly flow of a synthetic snow basin."
        artifact("org.hydrobuild:hydro-synthetic-records:0.1.0-SNAPSHOT", "synthetic-snow-basin.csv")
    } else {
        table(record)
    }
    precipitation(gauges["precip_mm"], mm) named "rain"
    temperature(gauges["temp_c"], degC) { fill(linear = 12.hours) } named "air"
    val flow by discharge(gauges["flow_m3s"], m3PerSecond)
    periods {
        train = 2000..2005
        validation = 2006..2007
        test = 2008..2009
    }

    // Neighbouring hours make nearly the same sample, so each epoch draws a part of them.
    network { lstm(units = 50, forgetBias = 3) }
    training {
        epochs = 8
        samplesPerEpoch = 10_000
        batch = 64
        learningRate = 0.004
        schedule = cosine
        clip = 1
        restarts = 3
        ship = Ship.ENSEMBLE
    }
    gates { nse on validation atLeast 0.5 }
    return flow
}

model("para-lstm") {
    target = simulate(snowBasin())
    preset = paraLstm()
}

model("conc-lstm") {
    target = simulate(snowBasin())
    preset = concLstm()
}

// A window of 8,760 hours is affordable when each one teaches, and predicts, a quarter of a year.
model("orig-lstm") {
    target = simulate(snowBasin(), lossSteps = 2190, carryState = true)
    preset = origLstm()
    network { lstm(units = 50, forgetBias = 5) }
    training {
        epochs = 12
        samplesPerEpoch = 512
        batch = 16
        restarts = 1
    }
}
