watershed:
  step: 1d
  sources:
    record: {file: "${synthetic.river}"}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2010..2014, test: 2015..2016}
inputs: {window: {variables: rain, length: 20d}}
target: {variables: flow}
