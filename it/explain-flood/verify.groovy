String log = new File(basedir, 'build.log').text
assert log =~ /The flood of 2010-04-.* by integrated gradients/
assert log.contains('training is skipped')

// Packaging validates again, and must keep the map.
String report = new File(basedir, 'target/hydro/river/report.html').getText('UTF-8')
assert report.contains('data-kind="map"') && report.contains('by integrated gradients')
