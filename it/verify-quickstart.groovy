// A script's basedir is the folder that it lies in.
File project = new File(basedir, 'target/examples/quickstart')

assert new File(project, 'build.log').text.contains('Passed 2 of 2 gates')
assert new File(project, 'target/synthetic-river-1.0.0-SNAPSHOT.jar').file

// The committed record is what the generator writes.
File again = new File(project, 'target/again.csv')
String java = System.getProperty('java.home') + '/bin/java'
assert [java, new File(project, 'SyntheticRiver.java').path, again.path].execute().waitFor() == 0
assert Arrays.equals(again.bytes, new File(project, 'data/synthetic-river.csv').bytes)
