import java.util.zip.ZipFile

File results = new File(basedir, 'target/hydro/river')
List<String> lines = new File(results, 'predictions.csv').readLines()
assert lines.head() == 'time,basin,variable,lead,period,observed,predicted,q0.05,q0.5,q0.95,spread'

List<Map> test = lines.tail()*.split(',', -1).findAll { it[4] == 'test' && it[5] }.collect { cells ->
    [['observed', 'predicted', 'low', 'median', 'high', 'spread'], cells.drop(5).collect { it as double }]
            .transpose().collectEntries()
}
assert test.size() > 1400
assert test.every { 0 <= it.low && it.low <= it.median && it.median <= it.high }
assert test.count { it.spread > 0 } > 0.9 * test.size()

// The scores are those of the file's own columns.
Map<String, Double> scores = new File(results, 'metrics.csv').readLines()*.split(',', -1)
        .findAll { it[0] == 'test' && it[5] }.collectEntries { [it[4], it[5] as double] }
double covered = 100d * test.count { it.low <= it.observed && it.observed <= it.high } / test.size()
assert Math.abs(scores.coverage - covered) < 1e-6
assert Math.abs(scores.width - test.sum { it.high - it.low } / test.size()) < 1e-6
assert scores.crps < scores.mae
assert new File(results, 'metrics.csv').text =~ /validation,.*,coverage,(89|90)/

assert new File(basedir, 'build.log').text.contains('Gate passed: coverage on test')
assert new File(results, 'report.html').getText('UTF-8').contains('Inside the 90 % band')
new ZipFile(new File(basedir, 'target/bayesian-lstm-1.0.jar')).withCloseable { jar ->
    String card = jar.getInputStream(jar.getEntry('META-INF/hydro/river/model-card.md')).getText('UTF-8')
    assert card.contains('20 draws with dropout left on')
}
