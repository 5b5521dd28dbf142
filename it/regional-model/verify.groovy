List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert builds[0].contains('holds no value of "flow" in basin "04"')
assert builds[0] =~ /test +trained +4 of 5/
assert builds[0] =~ /test +held out +1 of 1/
assert builds[0].contains('Passed 2 of 2 gates')

assert builds[1].contains('training is skipped')

assert builds[2].contains('the attribute "recession" is missing for basin "local"')
assert !builds[2].contains('samples;')

Closure<List<List<String>>> rows = { name ->
    new File(basedir, "target/hydro/region/$name").readLines().tail()*.split(',', -1)*.toList()
}
List<List<String>> predictions = rows('predictions.csv').findAll { it[4] == 'test' }
assert predictions.countBy { it[1] } == ['01', '011', '02', '03', '04', '1'].collectEntries { [it, 365] }

// The median that is published, against one worked out here from the predictions.
List<Double> scores = ['01', '011', '02', '03'].collect { id ->
    List<List<Double>> pairs = predictions.findAll { it[1] == id }.collect { [it[5] as double, it[6] as double] }
    double mean = pairs.sum { it[0] } / pairs.size()
    1 - pairs.sum { (it[0] - it[1])**2 } / pairs.sum { (it[0] - mean)**2 }
}.sort()
double median = rows('medians.csv').find { it[0] == 'test' && it[1] == 'trained' && it[4] == 'nse' }[5] as double
assert Math.abs(median - (scores[1] + scores[2]) / 2) < 1e-8
