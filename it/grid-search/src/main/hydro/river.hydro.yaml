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
preset: bp
training: {epochs: 4}
tune:
  vary:
    preset.bp.layers: {values: [4, 16], lengths: [1, 2]}
    inputs:
      - window: {variables: [rain, air], length: 10d}
      - window: {variables: [rain, air], length: 40d}
    training.learningRate: [0.01, 1e30]
  require: layers never widen
  halving: {after: 2, keep: 0.2}
