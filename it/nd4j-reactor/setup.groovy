['upper', 'lower'].each { new File(basedir, "$it/river.csv").bytes = new File(syntheticRiver).bytes }
true
