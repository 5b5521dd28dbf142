List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def spec = { model -> new File(basedir, "target/hydro/$model/model.hydro.yaml").text }

assert builds[1].count('because it has not been trained yet') == 3
assert spec('coded').contains('epochs: 1\n  batch: 16\n')
assert spec('overrides').contains('epochs: 1\n  batch: 32\n')

// The new version of the library reaches one model of the three.
assert builds[2].count('because training.epochs changed from 2 to 3') == 1
assert builds[2].contains('overrides: up to date') && builds[2].contains('coded: up to date')

// A receipt lists every jar that its step used, and no script means no Kotlin.
List<File> receipts = []
new File(basedir, 'target').eachFileRecurse { if (it.name == 'compile.receipt') receipts << it }
assert receipts.size() == 1 && receipts[0].text.contains('river-parts') && !receipts[0].text.contains('kotlin-stdlib')
assert new File(basedir, 'target/hydro/hydro.schema.json').text.contains('learningRate')
