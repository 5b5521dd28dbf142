new GroovyShell(new Binding(folder: new File(basedir, 'data')))
    .evaluate(new File(basedir, '../../../synthetic-basins.groovy'))
true
