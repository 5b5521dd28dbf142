import org.example.team.teamRecipe

for (units in listOf(4, 8)) {
    model("river-$units") {
        step = 1.days
        val record = table(property("synthetic.river"))
        val rain by precipitation(record, mm)
        val air by temperature(record, degC)
        val flow by discharge(record, m3PerSecond)

        periods {
            train = 2010..2014
            test = 2015..2016
        }
        inputs = window(rain, air, length = 20.days)
        target = simulate(flow)
        teamRecipe(units)
        training { epochs = property("epochs").toInt() }
        gates { nse on test atLeast -1 }
    }
}
