import java.util.zip.ZipFile

List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert builds[3].contains('because its parent changed')

Closure<byte[]> entry = { jar, path ->
    new ZipFile(new File(basedir, jar)).withCloseable { it.getInputStream(it.getEntry("META-INF/hydro/$path")).bytes }
}
String provenance = new String(entry('target/tuned-river-1.0-SNAPSHOT.jar', 'local/provenance.json'), 'UTF-8')
assert provenance.contains(entry('parent/target/synthetic-region-1.0-SNAPSHOT.jar', 'region/manifest.json').sha256())
assert provenance.contains('org.example.it:synthetic-region:1.0-SNAPSHOT')
