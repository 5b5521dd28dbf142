import java.util.zip.ZipFile

assert new File(basedir, 'build.log').text.count('calibrating gr4j') == 1
new ZipFile(new File(basedir, 'target/hybrid-river-1.0.0.jar')).withCloseable { jar ->
    assert jar.getInputStream(jar.getEntry('META-INF/hydro/hybrid-river/physics.json')).text.contains('"x1"')
}
assert new File(basedir, 'consumer/target/surefire-reports/org.example.HybridTest.txt').text
        .contains('Tests run: 2, Failures: 0, Errors: 0')
