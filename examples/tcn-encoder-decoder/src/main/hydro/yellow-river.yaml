# What the two models share. Data: USGS and NOAA, as assembled by the UIHI Lab.
watershed:
  name: yellow-river
  step: 1h
  sources:
    record:
      url: https://raw.githubusercontent.com/uihilab/HydroLSTM/79db5f6a74c6359f029d80e63bd182256e8fa729/data/521_data.csv
      sha256: 06e51f8019408a5f65d55565c997f8b154770d6a48f561cf09f2f984d3b35e02
  variables:
    rain: {kind: precipitation, source: record, column: precipitation, unit: mm, fill: {zero: true}}
    et: {kind: other, source: record, unit: mm/month}
    flow: {kind: discharge, source: record, column: discharge, unit: ft3/s}  # not m3/s, as its source says
periods:
  train: 2011-10..2015-09
  validation: 2015-10..2016-09
  test: 2016-10..2018-09
# Learning the change keeps the first hours as good as persistence.
target: {variables: [flow], lead: 1h..24h, change: true}
training: {epochs: 8, samplesPerEpoch: 15000, learningRate: 0.001, schedule: cosine, clip: 1, restarts: 5, ship: ensemble}
evaluation: {yearStart: 10}
gates:
  - {metric: nse, period: validation, across: mean, atLeast: 0.5}
