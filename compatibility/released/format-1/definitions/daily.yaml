description: A synthetic river.
watershed:
  step: 1d
  area: 86km2
  latitude: 47
  sources:
    record: {file: data/synthetic-days.csv}
  variables:
    north: {kind: precipitation, source: record, unit: mm}
    south: {kind: precipitation, source: record, unit: mm, fill: {from: north}}
    rain: {kind: precipitation, unit: mm, mean: {north: 0.4, south: 0.6}}
    air: {kind: temperature, source: record, unit: degF, sourceUnit: degC}
    pet: {kind: evaporation, unit: mm, evaporation: {temperature: air}}
    flow: {kind: discharge, source: record, unit: m3/s}
    upper: {kind: discharge, source: record, unit: m3/s}
    level: {kind: stage, source: record, unit: m}
    simulated: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2000, validation: 2001, test: 2002}
target: {variables: [flow]}
scaling: {inputs: zscore, target: zscore}
training: {epochs: 6, batch: 16, learningRate: 0.02}
