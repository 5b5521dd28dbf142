// The record's last 40 days, in another layout and without the flow.
List<String> rows = new File(syntheticRiver).readLines().takeRight(40).collect { line ->
    def (date, rain, air) = line.split(',')
    "$air;$date;$rain".replace('.', ',')
}
new File(basedir, 'new.csv').text = (['Air [degC];Date;Rain [mm]'] + rows).join('\n') + '\n'
new File(basedir, 'short.csv').text = (['air;date;rain'] + rows.takeRight(17)).join('\n') + '\n'
return true
