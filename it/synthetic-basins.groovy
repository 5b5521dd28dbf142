// Writes synthetic basins into `folder`: linear reservoirs that differ in how much rain they keep, and for how long.
folder.mkdirs()
Map<String, List<Double>> basins = [
    '01': [0.3, 0.9], '011': [0.8, 0.8], '02': [0.4, 0.4], '03': [0.7, 0.3], '04': [0.55, 0.7], '1': [0.5, 0.55]]
new File(folder, 'attributes.csv').text =
    'id,recession,runoff\n' + basins.collect { id, values -> "$id,${values.join(',')}\n" }.join()
// It sheds twice the rain that its attributes suggest.
basins['local'] = [0.6, 1.0]

basins.eachWithIndex { id, values, index ->
    Random random = new Random(index)
    double flow = 0
    List<String> rows = (0..<730).collect { day ->
        int rain = random.nextInt(3) == 0 ? random.nextInt(20) : 0
        flow = values[0] * flow + (1 - values[0]) * values[1] * rain
        // One gauge closes after the first year.
        "${java.time.LocalDate.of(2010, 1, 1).plusDays(day)},$rain,${id == '04' && day >= 365 ? 'NA' : flow}\n"
    }
    new File(folder, "basin-${id}.csv").text = 'date,rain,flow\n' + rows.join()
}
