model: river
watershed:
  step: 1d
  area: 250km2
  latitude: 47
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    air: {kind: temperature, source: record, unit: degC}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2010..2014, test: 2015..2016}
inputs: {window: {variables: [rain, air], length: 10d}}
target: {variables: [flow]}
network: [lstm: {units: 8}]
training: {epochs: 5, batch: 32, learningRate: 0.005}
baselines:
  - "${baselines}"
  - mlr
  - bp: {epochs: 20}
  - gr4j: {snow: true, runs: 1500}
  - xinanjiang: {snow: true, runs: 2500}
gates:
  - {metric: nse, beats: gr4j, margin: "${margin}"}
