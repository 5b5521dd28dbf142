context.proxy.stop(0)
List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert builds[1] =~ /\[ERROR].*offline/
assert context.served == [context.url]
assert new File(basedir, 'target/hydro/river/series.csv').readLines().size() == 4384
new File(basedir, 'target').eachFileRecurse(groovy.io.FileType.FILES) { assert !(it.text =~ /pass.word/) }
assert !builds.any { it.contains('pass word') }
