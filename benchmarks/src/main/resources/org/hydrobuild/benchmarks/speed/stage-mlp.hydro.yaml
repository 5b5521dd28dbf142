model: stage-mlp
watershed:
  step: 1h
  sources:
    record: {file: wangsuk/wangsuk_jingwan_hourly.csv}
  variables:
    upper: {kind: precipitation, source: record, column: rain_jinjeop_mm, unit: mm}
    lower: {kind: precipitation, source: record, column: rain_jingwan_mm, unit: mm}
    stage: {kind: stage, source: record, column: stage_jingwan_m, unit: m}
periods: {train: 2015..2018, test: 2020}
inputs: {elastic: {variables: [upper, lower], length: 365d}}
target: {variables: [stage]}
network:
  - dense: {units: 512, activation: prelu}
  - dense: {units: 128, activation: prelu}
  - dense: {units: 128, activation: prelu}
training: {epochs: 25, batch: 100, optimizer: nadam, learningRate: 0.001, loss: mse, seed: 1}
