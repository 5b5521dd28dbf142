import java.util.zip.ZipFile

List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert builds[1].contains('Passed 1 of 1 gate')
assert builds[2].contains('training is skipped')
assert builds[4].contains('because its parent changed')

Closure<byte[]> entry = { jar, path ->
    new ZipFile(new File(basedir, jar)).withCloseable { it.getInputStream(it.getEntry("META-INF/hydro/$path")).bytes }
}
Closure<byte[]> ofParent = { name -> entry('parent/target/synthetic-region-1.0-SNAPSHOT.jar', "region/$name") }
Closure<String> ofChild = { name -> new String(entry('target/tuned-river-1.0-SNAPSHOT.jar', "local/$name"), 'UTF-8') }

String checksum = ofParent('manifest.json').sha256()
assert ofChild('provenance.json').contains(checksum)
assert ofChild('provenance.json').contains('org.example.it:synthetic-region:1.0-SNAPSHOT')
assert ofChild('model-card.md').contains(checksum)
assert ofChild('scalers.json') == new String(ofParent('scalers.json'), 'UTF-8')
