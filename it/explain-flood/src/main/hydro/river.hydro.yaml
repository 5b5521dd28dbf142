model: river
watershed:
  step: 1d
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2010, test: 2011}
inputs: {window: {variables: [rain], length: 5d}}
target: {variables: [flow]}
network: [dense: {units: 4}]
training: {epochs: 1}
