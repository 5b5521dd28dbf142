import java.util.jar.JarFile

List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert builds[0].contains('What is the unit of flow') && !builds[0].contains('unit of rain')
assert builds[0] =~ /mvn org.hydrobuild:hydro-maven-plugin:\S+:init .*river.csv.* "?-Dhydro.units=flow=UNIT/
assert builds[1].contains('Wrote pom.xml') && builds[1].contains('test: 2013..2013')
assert builds[2].contains('Gate passed: nse on test')
new JarFile(new File(basedir, 'target/river-1.0.0-SNAPSHOT.jar')).withCloseable { jar ->
    assert jar.getEntry('META-INF/hydro/river/model.hydro.yaml')
}

// Now there is a project. Maven is interactive, is given a wrong unit and then a right one, and adds a script.
String pom = new File(basedir, 'pom.xml').text
Properties settings = new Properties()
new File(basedir, 'test.properties').withInputStream { settings.load(it) }
File log = new File(basedir, 'interactive.log')
ProcessBuilder maven = new ProcessBuilder([
        new File(mavenHome, File.separator == '/' ? 'bin/mvn' : 'bin/mvn.cmd'),
        '-ntp', '-gs', new File(basedir.parentFile, 'interpolated-settings.xml'),
        "-Dmaven.repo.local=$localRepositoryPath",
        'hydro:init', 'hydro:compile', '-Dhydro.data=river.csv', '-Dhydro.language=kotlin', '-Dhydro.model=script',
        "-Dhydro.keys=${settings['hydro.keys']}"
]*.toString()).directory(basedir).redirectErrorStream(true).redirectOutput(log)
maven.environment().put('MAVEN_OPTS', '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC')
Process process = maven.start()
process.outputStream.withWriter('UTF-8') { it.write('degC\nm3/s\n') }
assert process.waitFor() == 0, log.text
assert log.text.contains('degC is not a unit of discharge')
assert new File(basedir, 'pom.xml').text == pom
assert new File(basedir, 'src/main/hydro/script.hydro.kts').isFile()

Closure<String> spec = { String model -> new File(basedir, "target/hydro/$model/model.hydro.yaml").getText('UTF-8') }
assert spec('river').contains('"Rain \\"Mill\\" $1 ${gauge} (mm)"')
assert spec('river').contains('dateFormat: yyyy-MM-dd')
assert spec('script') == spec('river').replace('model: river', 'model: script')
