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
network: [dense: {units: 400, activation: relu}, dropout: {rate: 0.1}]
training: {epochs: 20, optimizer: nadam, schedule: cosine, restarts: 3}
