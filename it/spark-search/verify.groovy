import java.util.concurrent.TimeUnit

Closure<Process> maven = evaluate(new File(nestedBuild))
List<File> results = ['hydro/river/tune/trials.csv', 'hydro/river/tune/winner.hydro.yaml', 'river-1.0.jar']
        .collect { new File(basedir, "target/$it") }
List<byte[]> local = results*.bytes
List<String> builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert builds[0].contains('the time budget is spent') && !builds[0].contains('Winner:')
assert !builds.any { it.contains('under Spark') }
assert new File(basedir, 'target').deleteDir()

// A standalone cluster on loopback, which has Spark's jars and none of Hydro's.
File home = new File(basedir, 'spark')
new File(home, 'RELEASE').text = ''
String quick = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.io.tmpdir=' + home
List<Process> started = []
Closure<Process> daemon = { String name, List arguments ->
    List command = ["${System.getProperty('java.home')}/bin/java", '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC',
                    '--add-opens=java.base/sun.nio.ch=ALL-UNNAMED', '--add-opens=java.base/java.nio=ALL-UNNAMED',
                    '-Dspark.master.rest.enabled=false', '-cp', "$home/jars/*",
                    "org.apache.spark.deploy.${name.toLowerCase()}.$name",
                    '--host', '127.0.0.1', '--port', 0, '--webui-port', 0] + arguments
    ProcessBuilder builder = new ProcessBuilder(command*.toString())
    builder.environment().putAll(SPARK_HOME: home.path, SPARK_SCALA_VERSION: '2.13', SPARK_LOCAL_IP: '127.0.0.1')
    started << builder.redirectErrorStream(true).redirectOutput(new File(basedir, "${name}.log")).start()
    started.last()
}
Closure await = { String what, Closure found ->
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(10)
    def result
    while (!(result = found())) {
        assert started*.alive.every() && System.nanoTime() < end: "gave up waiting for $what"
        sleep(50)
    }
    result
}

File log = new File(basedir, 'spark.log')
try {
    daemon('Master', [])
    String master = await('the master') { new File(basedir, 'Master.log').text.find(/spark:\/\/127.0.0.1:[1-9]\d*/) }
    Process worker = daemon('Worker', ['--cores', 2, '--memory', '2g', '--work-dir', "$home/work", master])
    started << maven(log, ['hydro:tune', 'package', "-Dhydro.spark.master=$master", '-Dspark.driver.host=127.0.0.1',
                           '-Dspark.executor.cores=1', '-Dspark.executor.memory=512m',
                           "-Dspark.executor.extraJavaOptions=$quick"])

    // An executor is killed while it has a task.
    String victim = await('a task') {
        new File(home, 'work').listFiles()?.collectMany { it.listFiles().toList() }?.find { executor ->
            File output = new File(executor, 'stderr')
            output.exists() && output.text.contains('Running task')
        }?.name
    }
    ProcessHandle doomed = worker.descendants().toList().find { process ->
        ['ps', '-ww', '-o', 'args=', '-p', "${process.pid()}"].execute().text.contains("--executor-id $victim ")
    }
    // Its first task may be over by now. Once stopped, it is still given the next, and cannot finish it.
    assert ['sh', '-c', "kill -STOP ${doomed.pid()}"].execute().waitFor() == 0
    sleep(3000)
    assert doomed.destroyForcibly()

    assert started.last().waitFor(10, TimeUnit.MINUTES) && started.last().exitValue() == 0: log.text
} finally {
    started.collectMany { [it.toHandle()] + it.descendants().toList() }.each { it.destroyForcibly() }
}

assert log.text.contains('tuning on cpu under Spark') && log.text.contains('training on cpu under Spark')
assert log.text.contains('Lost executor')
// Spark warns of a lost task only if it had heard of its start, so look for the second attempt itself.
assert new File(home, 'work').listFiles().collectMany { it.listFiles().toList() }.any { executor ->
    new File(executor, 'stderr').with { it.exists() && it.text =~ /Running task \d+\.1 / }
}
// The table holds a digest of each finished trial's weights, and the jar those of the best restart.
assert results*.bytes == local
