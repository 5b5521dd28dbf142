# The default daily recipe, an ensemble that carries its state, on a small budget.
model: river
watershed:
  step: 1d
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    air: {kind: temperature, source: record, unit: degC}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2010..2014, test: 2016}
target: {variables: [flow]}
training: {epochs: 2, samplesPerEpoch: 160}
uncertainty: {method: ensemble}
