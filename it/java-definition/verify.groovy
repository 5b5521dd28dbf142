List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert builds[0].contains('river: training on')
assert builds[1].contains('river: up to date')
assert builds[1].contains('Tests run: 1, Failures: 0, Errors: 0, Skipped: 0')
