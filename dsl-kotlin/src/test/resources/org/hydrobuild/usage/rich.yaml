model: rich
description: Every kind of part
watershed:
  step: 1h
  area: 157km2
  latitude: 43.5
  sources:
    gauges: {artifact: "org.example:gauges:1", path: hourly/gauges.csv, decimal: comma, where: {station: 007}}
  variables:
    north: {kind: precipitation, source: gauges, column: 2, unit: mm, valid: 0..}
    south: {kind: precipitation, source: gauges, unit: in, fill: {from: north, factor: 1.1, linear: 3h, zero: true}}
    rain: {kind: precipitation, unit: mm, mean: {north: 0.4, south: 0.6}}
    air: {kind: temperature, source: gauges, unit: degC, sourceUnit: K}
    pet: {kind: evaporation, unit: mm, evaporation: {temperature: air, formula: hamon}}
    sun: {kind: other, source: gauges, unit: W/m2}
    flow: {kind: discharge, source: gauges, unit: m3/s}
periods: {train: 2000-10..2005-09, test: 2006-01..2006-06, rolling: 12mo}
inputs:
  - window: {variables: [rain, sun], length: 2d, end: lead-1h, forecast: true}
  - parallel: {variables: air, fine: 12h, coarse: 9d, coarseStep: 6h}
  - concatenated: {variables: pet, fine: 12h, coarse: 9d, coarseStep: 6h}
  - elastic: {variables: north, length: 9d, near: 3h, far: 99d, farWidth: 9d}
  - lags: {variables: flow, at: [0h, 2h], difference: 1h, end: -1h}
  - season
target: {variables: flow, lead: 1h..3h, networkPerLead: true, change: true}
scaling: {inputs: minmax, variables: {flow: log}}
network:
  - tcn: {filters: 4, dilations: [1, 2], kernel: 3}
  - lstm: {units: 5, forgetBias: 2, recurrentDropout: 0.1}
  - repeat
  - gru: {units: 6, recurrentDropout: 0.2}
  - dropout: {rate: 0.3}
  - dense: {units: 7, activation: prelu}
training:
  optimizer: adamw
  schedule: {step: {every: 10, factor: 0.25}}
  validationShare: 0.1
  earlyStopping: {patience: 4}
  learningRate: 1e-4
uncertainty: {method: dropout, quantiles: [0.1, 0.9]}
evaluation:
  minSteps: 50
  minPredicted: 0.8
  predictions: {compress: true, periods: [test]}
  floods: {listed: 2006-03-01}
  warningLevels: {name: alert, at: 80, variable: flow, tolerance: 2h}
gates:
  - {metric: nse, atLeast: 0.75}
  - {metric: peak_error, atMost: 9, each: flood}
  - {metric: storm_response, atLeast: 1.5}
