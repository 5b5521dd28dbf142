model: river
watershed:
  step: 1d
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    air: {kind: temperature, source: record, unit: degC}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2010..2013, validation: 2014, test: 2015..2016}
target: {variables: [flow]}
inputs: {window: {variables: [rain, air], length: 20d}}
network: [dense: {units: 8, activation: tanh}]
training: {epochs: 4, samplesPerEpoch: 256, learningRate: 0.01, restarts: 2}
tune:
  vary:
    network.dense.units: [4, 8]
    training.learningRate: [0.001, 0.01, 0.03]
  halving: {after: 2}
