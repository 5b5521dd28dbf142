File results = new File(basedir, 'target/hydro/river')
assert new File(results, 'model.hydro.yaml').text.contains('carryState: true')

// The project's export, the one that was published beside the jar, and the one made from that jar.
byte[] exported = new File(results, 'river.onnx').bytes
assert new File(localRepositoryPath, 'org/example/it/onnx-river/1.0.0/onnx-river-1.0.0-model.onnx').bytes == exported
assert new File(basedir, 'consumer/target/river.onnx').bytes == exported

assert new File(basedir, 'consumer/target/surefire-reports/org.example.OnnxTest.txt').text
        .contains('Tests run: 1, Failures: 0, Errors: 0')
