import java.util.zip.ZipFile

List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert builds[1].contains('Compiling a Kotlin script')
assert builds[1].contains('src/main/hydro/family.hydro.kts:18: epochs is 0; it must be at least 1')
assert !builds[1].contains('\tat ')

// Another value of a property runs the script again, from the cache.
assert !builds[2].contains('Compiling a Kotlin script')
for (units in [4, 8]) {
    String spec = new File(basedir, "target/hydro/river-$units/model.hydro.yaml").text
    assert spec.contains("dense: {units: $units, activation: tanh}") && spec.contains('epochs: 2\n  batch: 32\n')
}

List<String> packaged = new ZipFile(new File(basedir, 'target/kotlin-rivers-1.0.jar')).withCloseable { it.entries().toList()*.name }
assert packaged.any { it.startsWith('META-INF/hydro/river-8/') }
assert !packaged.any { it.endsWith('.class') || it.endsWith('.kts') }
