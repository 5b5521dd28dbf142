// Tomorrow's flow of the East River at Almont, Colorado, by the networks of Lu et al. (2021): standard (s), Bayesian (b)
// and hybrid on PRMS (h), and by a hybrid on Hydro's own GR4J (g). -Dseeds=1 trains each of them once only.

fun eastRiver(kind: String, years: Int, number: Int) = model("$kind-${years}y-seed$number") {
    description = "Tomorrow's flow of the East River. Data: USGS and Daymet, as assembled by Lu et al. (2021)."
    step = 1.days
    watershed { latitude = 38.7 }
    val record = download(
        "https://raw.githubusercontent.com/demiludan/LSTM_JHMpaper/" +
            "ac9d3d8875e7560a8b8583bf7576abd44b3480f7/Data_98_18.dat",
        sha256 = "d2695b5f6d9663eae3f32f64b3075f4034f4fefd7fb8d53287000d49694177fa",
    ) {
        header = listOf("rain", "tmax", "tmin", "prms", "flow")
        start = "1998-01-01"
    }
    precipitation(record, mm) named "rain"
    val tmax by temperature(record, degF)
    val tmin by temperature(record, degF)
    val prms by discharge(record, inchesPerDay)
    val flow by discharge(record, inchesPerDay)
    periods {
        train = 1998..1997 + years
        test = 1998 + years..2018
    }

    val lookBack = if (years == 2) 60.days else 240.days
    preset = if (kind == "b") bLstm(length = lookBack) else sLstm(length = lookBack)
    target = predict(flow)
    // The authors' code is in Keras, whose forget gates start with a bias of 1.
    network { lstm(units = 20, forgetBias = 1, recurrentDropout = if (kind == "b") 0.1 else 0) }
    training {
        seed = number
        if (years > 2) {
            epochs = 20
            validationShare = 0.1
        }
    }

    baselines {
        external(prms)
        gr4j {
            snow = true
            temperature = all(listOf(tmax, tmin))
        }
        climatology()
    }
    if (kind == "h") hybrid("prms")
    if (kind == "g") hybrid("gr4j")
    gates { nse on test beats "climatology" where { grade = Grade.WARN } }
}

for (number in 1..property("seeds", "3").toInt()) {
    for (kind in listOf("s", "b", "h", "g")) {
        eastRiver(kind, 2, number)
        eastRiver(kind, 19, number)
    }
}
