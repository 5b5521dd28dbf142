// Daily flow at six gauges at once, from the weather over each (Xu et al. 2020).
// The record is synthetic, unless -Drecord=FILE names a real one with the same columns.

model("a1") {
    step = 1.days
    val record = property("record", "")
    val gauges = if (record.isEmpty()) {
        description = "Daily flow at six gauges of a synthetic river."
        artifact("org.hydrobuild:hydro-synthetic-records:0.1.0-SNAPSHOT", "synthetic-six-gauges.csv")
    } else {
        table(record)
    }
    val flows = listOf("54001", "54002", "54029", "54032", "54057", "54095").map { id ->
        val rain = precipitation(gauges["precip_mm_$id"], mm) named "rain_$id"
        val demand = evaporation(gauges["peti_mm_$id"], mm) named "evaporation_$id"
        val flow = discharge(gauges["flow_mm_$id"], mmPerDay) named "flow_$id"
        val ownWeather: ConceptualScope.() -> Unit = {
            variable = flow
            precipitation = rain
            evaporation = demand
        }
        baselines {
            xinanjiang(ownWeather)
            gr4j(ownWeather)
            mlr(flow, rain)
            bp(flow, rain)
        }
        flow
    }
    periods {
        train = 1985..2004
        validation = 2005..2008
        test = "2009-01".."2015-09"
    }

    // The paper's other networks are a2, a3, b1 and b2.
    preset = a1(length = 365.days)
    target = simulate(all(flows), lossSteps = 180)
    training {
        epochs = 30
        samplesPerEpoch = 800
        batch = 16
        learningRate = 0.003
        schedule = cosine
        clip = 1
    }
    uncertainty(Method.QUANTILE) { calibrate = true }
    gates { nse on validation atLeast 0.7 }
}
