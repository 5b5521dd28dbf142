Random random = new Random(1)
new File(basedir, 'scrambled.csv').text = new File(syntheticRiver).readLines().collect { line ->
    line =~ /^201[56]-/ ? [line.take(10), random.nextInt(90), random.nextInt(30), random.nextInt(900)].join(',') : line
}.join('\n') + '\n'
true
