import java.util.zip.ZipFile

File release = new File(basedir, 'releases/org/example/it/published-river/1.0.0')
assert new File(release, 'published-river-1.0.0.pom').text.contains('<artifactId>hydro-runtime</artifactId>')
assert new File(release, 'published-river-1.0.0-report.html').text.contains('<html')
assert new File(release, 'published-river-1.0.0-metrics.csv').text.startsWith('period,basin,variable,lead,metric,value')

new ZipFile(new File(release, 'published-river-1.0.0.jar')).withCloseable { jar ->
    String folder = 'META-INF/hydro/published-river/'
    assert jar.entries().toList()*.name.every { it == 'META-INF/MANIFEST.MF' || it.startsWith(folder) }
    String card = jar.getInputStream(jar.getEntry(folder + 'model-card.md')).getText('UTF-8')
    assert card.contains('Daily flow of a synthetic river.')
    assert card.contains('<artifactId>published-river</artifactId>')
}

assert new File(basedir, 'build.log').text.contains('Tests run: 2, Failures: 0, Errors: 0, Skipped: 0')
