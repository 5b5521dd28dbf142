File records = new File(basedir, 'gauge records/src/main/resources/records')
records.mkdirs()
new File(records, 'river.csv').bytes = new File(syntheticRiver).bytes
true
