import java.time.LocalDateTime

// A synthetic basin, in which rain takes 2 hours from the near gauge and 8 from the far one.
Random random = new Random(1)
List<List<Integer>> rain = []
boolean storm = false
double store = 0
new File(basedir, 'synthetic-basin.csv').withPrintWriter('UTF-8') { out ->
    out.println('time,near,far,stage')
    (152 * 24).times { hour ->
        storm = random.nextDouble() < (storm ? 0.8 : 0.04)
        rain << (storm ? [random.nextInt(12), random.nextInt(12)] : [0, 0])
        store = 0.6 * store + (hour < 8 ? 0 : rain[hour - 2][0] + rain[hour - 8][1])
        out.println([LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(hour), *rain[hour], 1 + store / 10].join(','))
    }
}
return true
