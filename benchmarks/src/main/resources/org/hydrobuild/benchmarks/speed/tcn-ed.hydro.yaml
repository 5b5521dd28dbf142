model: tcn-ed
watershed:
  step: 1h
  sources:
    record: {file: yellow-river/521_data.csv}
  variables:
    rain: {kind: precipitation, source: record, column: precipitation, unit: mm}
    et: {kind: other, source: record, unit: mm/month}
    flow: {kind: discharge, source: record, column: discharge, unit: ft3/s}
periods: {train: 2011-10-01..2015-09-30, test: 2016-10-01..2018-09-30}
inputs: {window: {variables: [rain, et, flow], length: 48h}}
target: {variables: [flow], lead: 1h..24h}
network:
  - tcn: {filters: 256, dilations: [1, 2, 4, 8, 16]}
  - repeat: {}
  - tcn: {filters: 128, dilations: [1, 2, 4, 8]}
  - dense: {units: 64, activation: relu}
training: {epochs: 1, batch: 64, optimizer: adam, learningRate: 0.001, loss: mse, seed: 1}
