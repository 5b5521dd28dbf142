import groovy.json.JsonSlurper
import java.util.zip.ZipFile

def table = { String csv ->
    List<List<String>> lines = csv.readLines()*.split(',', -1)*.toList()
    lines.drop(1).collect { [lines[0], it].transpose().collectEntries() }
}
def values = { rows -> rows.collect { it.subMap(['time', 'lead', 'predicted', 'q0.1', 'q0.9']) } }

String own = new File(basedir, 'target/own.csv').text
assert table(own)*.time == ['2022-01-01', '2022-01-02']

// By coordinates, where there is no project.
File elsewhere = File.createTempDir()
try {
    File log = new File(basedir, 'elsewhere.log')
    new File(elsewhere, 'new.csv').text = new File(basedir, 'new.csv').text
    Process maven = evaluate(new File(nestedBuild))(log, [
            "org.hydrobuild:hydro-maven-plugin:${hydroVersion}:predict", '-Dhydro.data=new.csv', '-Dhydro.to=out.json',
            '-Dhydro.artifact=org.example.it:predicted-river:1.0.0'], [], elsewhere)
    assert maven.waitFor() == 0 : log.text
    def json = new JsonSlurper().parse(new File(elsewhere, 'out.json'))
    assert json.forecasts*.predicted*.toDouble() == table(own)*.predicted*.toDouble()
} finally {
    elsewhere.deleteDir()
}

File runnable = new File(localRepositoryPath, "org/hydrobuild/hydro-cli/$hydroVersion/hydro-cli-$hydroVersion-runnable.jar")
def predict = { String... arguments ->
    List command = [new File(System.getProperty('java.home'), 'bin/java'), '-jar', runnable, 'predict', *arguments]
    Process process = new ProcessBuilder(command*.toString()).directory(basedir).start()
    StringBuffer out = new StringBuffer(), err = new StringBuffer()
    process.waitForProcessOutput(out, err)
    [code: process.exitValue(), out: out.toString(), err: err.toString()]
}
String jar = 'target/predicted-river-1.0.0.jar'

// The same digits as in validation, which only the Vector API gives.
def series = predict('org.example.it:predicted-river:1.0.0', 'new.csv', '--series', "--repository=$localRepositoryPath")
assert series.code == 0 && !series.err.contains('incubator') : series.err
List validated = values(table(new File(basedir, 'target/hydro/river/predictions.csv').text))
List predicted = values(table(series.out))
assert predicted.size() == 42
assert validated.containsAll(predicted.findAll { it.time < '2022' })
assert predicted.takeRight(2) == values(table(own))

def lacking = predict(jar, 'short.csv', '--to=target/own.csv')
assert lacking.code == 5
['rain', 'air'].each { assert lacking.err =~ /"$it" from 2021-12-12 to 2021-12-31, but it is missing at 2021-12-12\D+2021-12-14/ }
assert new File(basedir, 'target/own.csv').text == own

// Every library in the jar is accounted for. Not all of them leave a POM in it.
new ZipFile(runnable).withCloseable { zip ->
    def text = { zip.getInputStream(zip.getEntry("META-INF/$it")).getText('UTF-8') }
    List<String> libraries = zip.entries()*.name.findResults {
        def pom = it =~ '^META-INF/maven/(?!org.hydrobuild/)[^/]+/([^/]+)/pom.xml$'
        pom ? pom[0][1] : null
    }
    assert libraries.size() > 10
    assert libraries - text('THIRD-PARTY.txt').tokenize() == []
    assert text('NOTICE').contains('Jackson') && text('NOTICE.txt').contains('Hipparchus')
    assert text('HYDRO-LICENSE').contains('Apache License')
}
return true
