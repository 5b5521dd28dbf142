// Gives a closure that starts Maven on a project, for scripts that have to act while a build runs.
return { File log, List<String> arguments, List<String> wrapper = [], File directory = basedir ->
    String mvn = new File(mavenHome, File.separator == '/' ? 'bin/mvn' : 'bin/mvn.cmd')
    List command = wrapper + [mvn, '-B', '-gs', new File(basedir.parentFile, 'interpolated-settings.xml'),
                              "-Dmaven.repo.local=$localRepositoryPath", "-Dsynthetic.river=$syntheticRiver"] + arguments
    ProcessBuilder builder = new ProcessBuilder(command*.toString()).directory(directory)
    builder.environment().putAll(
            MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC', SPARK_LOCAL_IP: '127.0.0.1')
    builder.redirectErrorStream(true).redirectOutput(log).start()
}
