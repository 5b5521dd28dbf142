// The library's next version trains for one epoch more.
File next = new File(basedir, 'library-2')
File first = new File(basedir, 'library')
first.eachFileRecurse(groovy.io.FileType.FILES) { file ->
    File copy = next.toPath().resolve(first.toPath().relativize(file.toPath())).toFile()
    copy.parentFile.mkdirs()
    copy.text = file.text.replace('<version>1.0<', '<version>2.0<').replace('epochs: 2', 'epochs: 3')
}
return true
