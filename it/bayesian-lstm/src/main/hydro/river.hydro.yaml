model: river
watershed:
  step: 1d
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    air: {kind: temperature, source: record, unit: degC}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2010..2012, validation: 2013..2017, test: 2018..2021}
preset: {bLstm: {length: 20d, units: 8}}
target: {variables: [flow]}
training: {epochs: 10, learningRate: 0.01}
uncertainty: {samples: 20, calibrate: true}
gates:
  - {metric: coverage, atLeast: 80, atMost: 97}
