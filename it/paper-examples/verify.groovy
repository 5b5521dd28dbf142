// In a reactor, a module that seems to have no models is passed over without a failure.
assert context.names
context.names.each { name ->
    assert new File(basedir, "$name/target/hydro").listFiles()?.any { new File(it, 'model.hydro.yaml').file } : name
}
true
