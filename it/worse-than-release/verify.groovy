List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert builds[0].contains('this is the first')
assert builds[0].contains('in the local repository, releases (file:releases), ')

assert builds[1].contains('compared with org.example.it:improving-river:1.0')
assert builds[1].contains('The spec is the same.')

def scores = builds[2] =~ /nse on test is (\S+); it must be at most 0.02 worse than \S+, whose score is (\S+)/
assert scores.find()
assert (scores.group(1) as double) < (scores.group(2) as double) - 0.02
assert builds[2].contains('training.learningRate was 0.01')
assert builds[2].contains('The data is the same.')

assert !new File(basedir, 'target/improving-river-1.1.jar').exists()
assert !new File(basedir, 'releases/org/example/it/improving-river/1.1').exists()
