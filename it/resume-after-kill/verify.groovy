Closure<Process> maven = evaluate(new File(nestedBuild))
File jar = new File(basedir, 'target/river-1.0.jar')
File cache = new File(basedir, 'cache')
File log = new File(basedir, 'nested.log')
List<String> build = ['package', '-Dhydro.cache=cache', '-Dhydro.checkpointInterval=0s', '-Dhydro.threads=2',
                      "-Dhydro.jvmArguments=$workerOptions"]
Closure<Map> checkpoints = {
    (cache.listFiles() ?: []).findAll { it.name.endsWith('.checkpoint') }.collectEntries { [it.name, it.bytes.md5()] }
}
byte[] unbroken = jar.bytes
assert new File(basedir, 'target').deleteDir()

// kill -9, as soon as training has left a checkpoint.
Process killed = maven(log, build)
while (killed.alive && !checkpoints()) {
    sleep(10)
}
(killed.descendants().toList() + killed.toHandle()).each { it.destroyForcibly() }
assert killed.waitFor() != 0 && !jar.exists() && !log.text.contains('trained in')

// A disk with no room for a checkpoint, which takes over 200 kB.
if (File.separator == '/') {
    Map before = checkpoints()
    assert maven(log, build, ['bash', '-c', 'ulimit -f 190; exec "$@"', 'bash']).waitFor() != 0
    assert log.text.contains('cannot write a checkpoint')
    assert checkpoints() == before
}

// Two builds at once: one trains the rest, and the other waits and finds it done.
List<File> logs = [log, new File(basedir, 'second.log')]
assert logs.collect { maven(it, build) }*.waitFor() == [0, 0]
assert logs.count { it.text.contains('trained in') } == 1
assert logs.any { it.text =~ /\d of 3 restarts carry on from checkpoints/ }
assert jar.bytes == unbroken

// The cache outlives target.
assert new File(basedir, 'target').deleteDir()
assert maven(log, build).waitFor() == 0
assert log.text.contains('3 of 3 restarts are taken from earlier builds')
assert jar.bytes == unbroken
