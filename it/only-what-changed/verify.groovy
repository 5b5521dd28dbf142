List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
String worker = '-XX:+PrintCommandLineFlags'

assert builds[0].contains('because it has not been trained yet')
assert builds[1].count(worker) == 1
assert builds[1..4].every { it.contains('river: up to date') && !it.contains('epoch 2/2') }

// Nothing to do: no worker, yet the scores and the jar are named again.
assert !builds[2].contains(worker)
assert builds[2].contains('Passed 1 of 1 gate') && builds[2].contains('river-1.0.jar')

assert builds[3..4].every { it =~ /nse on test is \S+; it must be at least 0.999/ }
assert !new File(basedir, 'target/river-1.0.jar').exists()

assert builds[5].contains('because training.epochs changed from 2 to 3')
