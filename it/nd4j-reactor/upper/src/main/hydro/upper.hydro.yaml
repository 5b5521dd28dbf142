model: upper
watershed:
  step: 1d
  sources:
    record: {file: river.csv}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    air: {kind: temperature, source: record, unit: degC}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2010..2011, test: 2012..2012}
inputs: {window: {variables: [rain, air], length: 10d}}
target: {variables: [flow]}
network: [{lstm: {units: 8}}, {dropout: {rate: 0.1}}]
head: runoff
training: {epochs: 3, batch: 100, optimizer: adam, learningRate: 0.01}
