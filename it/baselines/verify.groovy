List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
File results = new File(basedir, 'target/hydro/river')

assert builds[0].count('calibrating') == 2 && builds[0].contains('training the bp baseline')
assert builds[0] =~ /persistence +0d +731 / && builds[0].contains('Passed 1 of 1 gate')

// Another baseline and another margin: nothing is fitted again, and ten days of weather do not beat GR4J.
assert builds[1].contains('river: up to date')
assert !builds[1].contains('calibrating') && !builds[1].contains('bp baseline')
assert builds[1].contains('it must be at least 0.01 better than gr4j')
assert !new File(basedir, 'target/river-1.0.0.jar').exists()

Map<String, List<String>> nse = new File(results, 'baselines.csv').readLines()
        .collect { it.split(',') as List }
        .findAll { it[0] == 'test' && it[6] == 'nse' }
        .collectEntries { [it[4], it] }
assert nse.keySet() == ['climatology', 'mlr', 'bp', 'gr4j', 'xinanjiang'] as Set
assert ['mlr', 'bp', 'gr4j', 'xinanjiang'].every { (nse[it][7] as double) > 0.75 }
String own = new File(results, 'metrics.csv').readLines().find { it.startsWith('test,river,flow,0d,nse,') }
assert nse.values().every { it[5] == '731' && own.endsWith(',' + it[8]) }
assert new File(results, 'report.html').text.contains('Parameters of xinanjiang')
