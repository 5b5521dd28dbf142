model: para-lstm
watershed:
  step: 1h
  sources:
    record: {file: horte/horte_hourly_1987_2009.csv}
  variables:
    rain: {kind: precipitation, source: record, column: precip_mm, unit: mm}
    air: {kind: temperature, source: record, column: temp_c, unit: degC}
    flow: {kind: discharge, source: record, column: flow_m3s, unit: m3/s}
periods: {train: 2000..2005, test: 2008..2009}
inputs: {parallel: {variables: [rain, air], fine: 120h, coarse: 365d}}
target: {variables: [flow]}
network: [{lstm: {units: 50}}]
training: {epochs: 4, batch: 256, optimizer: adam, learningRate: 0.001, loss: mse, seed: 1}
