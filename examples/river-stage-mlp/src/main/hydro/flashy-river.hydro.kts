// Hourly stage from rain gauges, now and up to six hours ahead (Wakatsuki, Nakane and Hashino 2022).
// The record is synthetic, unless -Drecord=FILE names a real one with the same columns.

fun ModelScope.flashyRiver(): Variables {
    step = 1.hours
    val record = property("record", "")
    val gauges = if (record.isEmpty()) {
        description = "Hourly stage of a synthetic flashy river."
        artifact("org.hydrobuild:hydro-synthetic-records:0.1.0-SNAPSHOT", "synthetic-flashy-river.csv")
    } else {
        table(record)
    }
    for (gauge in listOf("jinjeop", "jingwan")) precipitation(gauges["rain_${gauge}_mm"], mm) named "rain_$gauge"
    for (gauge in listOf("bupyeong", "naegok")) stage(gauges["stage_${gauge}_m"], metres) named "stage_$gauge"
    val level by stage(gauges["stage_jingwan_m"], metres)
    periods {
        train = 2015..2018
        validation = 2019..2019
        test = "2020-01".."2021-06"
    }

    training {
        epochs = 10
        learningRate = 0.0005
        schedule = cosine
        l1 = 1e-6
    }
    evaluation {
        warningLevel("advisory", at = 2, tolerance = 1.hours)
        warningLevel("warning", at = 3, tolerance = 1.hours)
    }
    gates { nse on validation atLeast 0.6 }
    return level
}

// With four training years, a month of rain validates better than the paper's year.
val lookBack = 30.days

model("stage-mlp") {
    target = forecast(flashyRiver(), lead = 0.hours..6.hours)
    preset = stageMlp(length = lookBack)
}

// These two take forecast rain, for which the measured rain stands in.
model("h-t") {
    target = forecast(flashyRiver(), lead = 1.hours..6.hours)
    preset = ht()
}

model("p-cl") {
    target = forecast(flashyRiver(), lead = 1.hours..6.hours)
    preset = pcl(length = lookBack)
}
