import java.util.zip.ZipFile

/** Each library's version, padded so that versions compare as text. */
Map<String, String> versions(String receipt) {
    receipt.findAll(/%(?:2F|5C)([\w.-]+?)-(\d[\d.]*)\.jar/) { all, library, version ->
        [library, version.tokenize('.')*.padLeft(5, '0').join()]
    }.collectEntries()
}

String log = new File(basedir, 'build.log').text
assert log.count('Check passed: outputs and gradients on nd4j') == 3 : 'each module, and the doctor'
assert log.contains('Vector width: ')
assert log.contains('hydro.engine is cuda, but there is no usable GPU')
assert !log.contains('nd4j-cuda') : 'a refusal comes before any download'
assert !log.contains('SLF4J')

['upper', 'lower'].each { model ->
    assert log.contains("$model: training on nd4j")
    File target = new File(basedir, "$model/target")

    // A receipt names every jar that the worker was started with.
    assert !(new File(target, 'cpu/.state/train.receipt').text =~ /org(%2F|%5C)(nd4j|deeplearning4j|bytedeco)/)
    String jars = new File(target, 'nd4j/.state/train.receipt').text
    assert jars =~ /org(%2F|%5C)nd4j/
    assert jars.findAll(/(?:android|ios|linux|macosx|windows)-\w+(?=\.jar)/).toSet().size() == 1

    // DL4J's libraries are old, and must not displace the newer ones that the readers were built for.
    Map<String, String> beside = versions(jars)
    Map<String, String> alone = versions(new File(target, 'cpu/.state/train.receipt').text)
    assert alone.containsKey('commons-io')
    alone.each { library, version -> assert beside[library] >= version : library }

    // Validation predicts in the plain runtime, with no native library.
    assert !(new File(target, 'nd4j/.state/validate.receipt').text =~ /org(%2F|%5C)nd4j/)
    Map<String, List<Double>> flows = ['cpu', 'nd4j'].collectEntries { engine ->
        [engine, new File(target, "$engine/$model/predictions.csv").readLines().drop(1).collect { it.split(',')[6] as double }]
    }
    assert flows.cpu.size() > 365 && flows.cpu.size() == flows.nd4j.size()
    assert [flows.cpu, flows.nd4j].transpose().every { a, b -> Math.abs(a - b) <= 0.001 * flows.cpu.max() }

    new ZipFile(new File(target, "$model-1.0.jar")).withCloseable {
        assert it.getEntry("META-INF/hydro/$model/weights.safetensors")
    }
}
true
