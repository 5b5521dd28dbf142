class River(
    val north: Variable<*>,
    val south: Variable<*>,
    val rain: Variable<*>,
    val air: Variable<*>,
    val flow: Variable<*>,
    val upper: Variable<*>,
    val level: Variable<*>,
    val simulated: Variable<*>,
)

fun ModelScope.briefly() {
    scaling {
        inputs = zscore
        target = zscore
    }
    training {
        epochs = 6
        batch = 16
        learningRate = 0.02
    }
}

fun ModelScope.daily(): River {
    description = "A synthetic river."
    step = 1.days
    area = 86.km2
    watershed { latitude = 47 }
    val record = table("data/synthetic-days.csv", name = "record")
    val north by precipitation(record, mm)
    val south by precipitation(record, mm) { fill(from = north) }
    val rain by precipitation(mean(north to 0.4, south to 0.6), mm)
    val air by temperature(record, degF) { sourceUnit = degC }
    val pet by evaporation(potentialEvaporation(air), mm)
    val flow by discharge(record, m3PerSecond)
    val upper by discharge(record, m3PerSecond)
    val level by stage(record, metres)
    val simulated by discharge(record, m3PerSecond)
    periods {
        train = 2000..2000
        validation = 2001..2001
        test = 2002..2002
    }
    briefly()
    return River(north, south, rain, air, flow, upper, level, simulated)
}

model("orig-lstm") {
    val river = daily()
    target = predict(river.flow)
    preset = origLstm(all(listOf(river.rain, river.air)), length = 30.days, units = 4)
    scaling {
        inputs = minmax
        target = log
        river.air scaledBy zscore
    }
    gates { nse on test atLeast 0.1 }
}

model("para-lstm") {
    step = 1.hours
    val record = table("data/synthetic-hours.csv", name = "record")
    val rain by precipitation(record, mm)
    val flow by discharge(record, m3PerSecond)
    periods {
        train = "2000-03-01".."2000-03-31"
        validation = "2000-04-01".."2000-04-09"
        test = "2000-04-10".."2000-04-19"
    }
    target = simulate(flow)
    preset = paraLstm(rain, fine = 12.hours, coarse = 3.days, units = 4)
    briefly()
}

model("stage-mlp") {
    val river = daily()
    inputs = elastic(river.north, river.south, length = 50.days, near = 2.days, far = 50.days, farWidth = 10.days)
    target = forecast(river.level, lead = 0.days..1.days, networkPerLead = true)
    network {
        dense(6, prelu)
        dense(3, tanh)
    }
    training {
        optimizer = nadam
        l1 = 1e-7
    }
}

model("stage-change") {
    val river = daily()
    inputs = window(river.rain, length = 5.days, end = lead, forecast = true) +
        lags(river.level, at = listOf(0.days, 1.days), difference = 1.days)
    target = forecast(river.level, lead = 1.days..2.days, change = true)
    network { dense(5, sigmoid) }
}

model("tcn-ed") {
    val river = daily()
    inputs = window(river.rain, river.flow, length = 7.days)
    target = forecast(river.flow, lead = 1.days..2.days)
    network {
        tcn(filters = 5, dilations = listOf(1, 2))
        repeat()
        tcn(filters = 4, dilations = listOf(1))
        dense(4, relu)
    }
}

model("quantile-gru") {
    val river = daily()
    inputs = window(river.rain, river.air, length = 30.days)
    target = predict(river.flow)
    network { gru(units = 4) }
    uncertainty(Method.QUANTILE) {
        quantiles = listOf(0.1, 0.9)
        calibrate = true
    }
    baselines {
        persistence()
        climatology()
    }
    evaluation { warningLevel("alert", at = 3) }
}

model("gr4j-hybrid") {
    val river = daily()
    inputs = window(river.rain, length = 10.days)
    target = predict(river.flow)
    network { lstm(units = 3, forgetBias = 0) }
    baselines {
        gr4j {
            precipitation = river.rain
            snow = true
            warmUp = 40.days
            runs = 300
        }
    }
    hybrid("gr4j", residual = true)
}
