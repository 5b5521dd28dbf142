model: hybrid-river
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
baselines: [gr4j: {snow: true, runs: 1500}]
hybrid: {baseline: gr4j, residual: true}
gates:
  - {metric: nse, atLeast: 0.8}
