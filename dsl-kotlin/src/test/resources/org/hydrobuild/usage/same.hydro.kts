val presets: Map<String, ModelScope.(Variables) -> ChosenPreset> = mapOf(
    "origLstm" to { origLstm(it, length = 9.days, units = 3) },
    "paraLstm" to { paraLstm(it, fine = 2.days, coarse = 9.days, units = 3) },
    "concLstm" to { concLstm(it, fine = 2.days, coarse = 9.days, units = 3) },
    "stageMlp" to { stageMlp(it, length = 9.days, layers = listOf(3)) },
    "ht" to { ht(it, gauges = listOf(it), layers = listOf(3)) },
    "pcl" to { pcl(it, length = 9.days, layers = listOf(3)) },
    "tcn" to { tcn(it, length = 9.days, filters = 3) },
    "tcnEd" to { tcnEd(it, length = 9.days, filters = 3) },
    "a1" to { a1(it, length = 9.days, units = 3) },
    "a2" to { a2(it, length = 9.days, units = 3) },
    "a3" to { a3(it, length = 9.days, units = 3) },
    "b1" to { b1(it, length = 9.days, units = 3) },
    "b2" to { b2(it, length = 9.days, units = 3) },
    "bp" to { bp(it, layers = listOf(3)) },
    "bLstm" to { bLstm(it, length = 9.days, units = 3, dropout = 0.2) },
    "sLstm" to { sLstm(it, length = 9.days, units = 3) },
)

for ((name, chosen) in presets) {
    model(name) {
        step = 1.hours
        val gauges = table("data/gauges.csv")
        val rain = (1..2).map { precipitation(gauges, mm) named "rain$it" }
        val level by stage(gauges["h"], metres)
        periods {
            train = 2000..2005
            validation = 2006..2006
            test = 2007..2007
        }
        target = predict(level)
        preset = chosen(rain[1])
    }
}

model("rich") {
    description = "Every kind of part"
    step = 1.hours
    area = 157.km2
    watershed { latitude = 43.5 }
    val gauges = artifact("org.example:gauges:1", "hourly/gauges.csv") {
        decimal = Decimal.COMMA
        where = mapOf("station" to "007")
    }
    val north by precipitation(gauges[2], mm) { valid = 0.0..Double.POSITIVE_INFINITY }
    val south by precipitation(gauges, inches) { fill(from = north, factor = 1.1, linear = 3.hours, zero = true) }
    val rain by precipitation(mean(north to 0.4, south to 0.6), mm)
    val air by temperature(gauges, degC) { sourceUnit = kelvin }
    val pet by evaporation(potentialEvaporation(air, formula = Formula.HAMON), mm)
    val sun by other(gauges, "W/m2")
    val flow by discharge(gauges, m3PerSecond)
    periods {
        train = "2000-10-01".."2005-09-30"
        test = LocalDate.of(2006, 1, 1)..LocalDate.of(2006, 6, 30)
        rolling = 12.months
    }
    inputs = window(all(listOf(rain, sun)), length = 2.days, end = lead - 1.hours, forecast = true) +
        parallel(air, fine = 12.hours, coarse = 9.days, coarseStep = 6.hours) +
        concatenated(pet, fine = 12.hours, coarse = 9.days, coarseStep = 6.hours) +
        elastic(north, length = 9.days, near = 3.hours, far = 99.days, farWidth = 9.days) +
        lags(flow, at = listOf(0.hours, 2.hours), difference = 1.hours, end = issueTime - 1.hours) + season()
    target = forecast(flow, lead = 1.hours..3.hours, networkPerLead = true, change = true)
    scaling {
        inputs = minmax
        flow scaledBy log
    }
    network {
        tcn(filters = 4, dilations = listOf(1, 2), kernel = 3)
        lstm(units = 5, forgetBias = 2, recurrentDropout = 0.1)
        repeat()
        gru(units = 6, recurrentDropout = 0.2)
        dropout(0.3)
        dense(7, prelu)
    }
    training {
        optimizer = adamw
        schedule = Schedule.Step(10, 0.25)
        validationShare = 0.1
        earlyStopping(patience = 4)
    }
    training { learningRate = 1e-4 }
    uncertainty(Method.DROPOUT) { quantiles = listOf(0.1, 0.9) }
    evaluation {
        floods { listed = listOf("2006-03-01") }
        warningLevel("alert", at = 80, variable = flow, tolerance = 2.hours)
    }
    gates { nse on test atLeast 0.75 }
    gates { peakError atMost 9 where { each = Each.FLOOD } }
    gates { stormResponse atLeast 1.5 }
    evaluation {
        minSteps = 50
        minPredicted = 0.8
        predictions {
            compress = true
            periods = listOf(test)
        }
    }
}
