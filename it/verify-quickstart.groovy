// A script's basedir is the folder that it lies in.
File project = new File(basedir, 'target/examples/quickstart')

assert new File(project, 'build.log').text.contains('Passed 3 of 3 gates')

// The synthetic river never dries, so neither may its prediction.
List<String[]> rows = new File(project, 'target/hydro/synthetic-river/predictions.csv').readLines().drop(1)*.split(',')
assert rows.collect { it[6] as double }.min() > 0.25 * rows.findAll { it[5] }.collect { it[5] as double }.min()
assert new File(project, 'target/synthetic-river-1.0.0-SNAPSHOT.jar').file

// The committed record is what the generator writes.
File again = new File(project, 'target/again.csv')
String java = System.getProperty('java.home') + '/bin/java'
assert [java, new File(project, 'SyntheticRiver.java').path, again.path].execute().waitFor() == 0
assert Arrays.equals(again.bytes, new File(project, 'data/synthetic-river.csv').bytes)
