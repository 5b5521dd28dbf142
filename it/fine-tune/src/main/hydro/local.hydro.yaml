model: local
watershed:
  step: 1d
  attributes: {recession: 0.6, runoff: 0.5}
  sources:
    record: {file: data/basin-local.csv}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, unit: mm/d}
periods: {train: 2010, test: 2011}
fineTune: {artifact: "org.example.it:synthetic-region:1.0-SNAPSHOT", freeze: [lstm0]}
training: {learningRate: 0.03}
gates:
  # The parent, which gives half of this basin's flow, is far from this.
  - {metric: nse, atLeast: 0.9}
