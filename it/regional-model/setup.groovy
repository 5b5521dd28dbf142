new GroovyShell(new Binding(folder: new File(basedir, 'data')))
    .evaluate(new File(basedir, '../../../synthetic-basins.groovy'))
new File(basedir, 'data/listed.txt').text = '01\n011\n02\n03\n04\n'
new File(basedir, 'data/with-stranger.txt').text = '01\n011\nlocal\n'
true
