model: river
watershed:
  step: 1d
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    air: {kind: temperature, source: record, unit: degC}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2019, validation: 2020, test: 2021}
inputs: {window: {variables: [rain, air], length: 20d}}
target: {variables: [flow], lead: 1d..2d}
network: [{lstm: {units: 8}}]
training: {epochs: 2}
uncertainty: {method: quantile, quantiles: [0.1, 0.9]}
