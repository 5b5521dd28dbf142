model: local
watershed:
  step: 1d
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2012, test: 2013}
fineTune: {artifact: "org.example.it:synthetic-region:1.0-SNAPSHOT"}
training: {epochs: 1}
