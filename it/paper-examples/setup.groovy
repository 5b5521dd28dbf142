import groovy.io.FileType

// The quickstart is built in full elsewhere, and the synthetic records are a module of Hydro's own build.
List<File> projects = new File(examples).listFiles().sort().findAll {
    new File(it, 'pom.xml').file && !(it.name in ['quickstart', 'synthetic-records'])
}
projects.each { project ->
    List<File> files = [new File(project, 'pom.xml')]
    new File(project, 'src').eachFileRecurse(FileType.FILES) { files << it }
    files.each { file ->
        File copy = new File(basedir, project.parentFile.relativePath(file))
        copy.parentFile.mkdirs()
        copy.bytes = file.bytes
    }
}
context.names = projects*.name
File pom = new File(basedir, 'pom.xml')
pom.text = pom.text.replace('<modules/>', "<modules>${context.names.collect { "<module>$it</module>" }.join()}</modules>")
true
