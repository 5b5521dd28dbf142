List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
Closure<File> result = { model, name -> new File(basedir, "target/hydro/$model/tune/$name") }

assert builds[0].contains('the time budget is spent') && !builds[0].contains('Winner:')

// Five of the six lists of layers never widen, and half of the trials have a ruinous learning rate.
assert builds[1].contains('river: 20 trials: 4 finished, 6 dropped, 10 diverged')
List<String> rows = result('river', 'trials.csv').readLines().tail()
assert rows.size() == 20 && !rows.any { it.contains('[4, 16]') }
List<Double> scores = rows.take(4).collect { it.split(',')[4] as double }
assert scores == scores.toSorted() && scores[0] < 1
assert result('river', 'report.html').text.contains("Trial ${rows[0].split(',')[1]} wins")
assert result('river', 'winner.hydro.yaml').text.contains('learningRate: 0.01\n')

// Other test years change no rank, score or weight.
assert result('twin', 'trials.csv').text.replace('twin', 'river') == result('river', 'trials.csv').text
