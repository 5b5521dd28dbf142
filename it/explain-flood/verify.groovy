List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert builds[0] =~ /The flood of 2020-03-.* by integrated gradients/
assert builds[0] =~ /near +2h/ && builds[0] =~ /far +8h to 9h/
assert builds[1].contains('training is skipped')

File results = new File(basedir, 'target/hydro/basin')
Closure<List<Map>> table = { String name ->
    List<List<String>> rows = new File(results, name).readLines().collect { it.split(',', -1) as List }
    rows.tail().collect { [rows.head(), it].transpose().collectEntries() }
}

Map peak = table('predictions.csv').findAll { it.period == 'test' }.max { it.observed as double }
List<Map> gauges = table('explanation/travel-times.csv')
assert gauges*.peak == [peak.time, peak.time]
// The elastic window takes the lags of 8 and 9 hours as one mean.
assert gauges.collectEntries { [it.input, it.travel_hours] } == [near: '2', far: '8.5']

double relevance = table('explanation/relevance.csv').findAll { it.time == peak.time }.sum { it.relevance as double }
double base = table('explanation/balance.csv').find { it.time == peak.time }.base as double
assert Math.abs(base + relevance - (peak.predicted as double)) < 1e-3

// Packaging validates again, and must keep the map.
String report = new File(results, 'report.html').getText('UTF-8')
assert report.contains('data-kind="map"') && report.contains('by layer-wise relevance propagation')
