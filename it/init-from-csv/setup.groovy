// Four years of the synthetic river as a European spreadsheet saves them, with the flow's unit left unsaid.
List<String> rows = new File(syntheticRiver).readLines().findAll { it =~ /^201[0-3]-/ }
new File(basedir, 'river.csv').withPrintWriter('UTF-8') { out ->
    out.println('Date;Rain "Mill" $1 ${gauge} (mm);Air [\u00b0C];flow;Quality')
    rows.each { out.println(it.replace(',', ';').replace('.', ',') + ';good') }
}
return true
