model: region
watershed:
  step: 1d
  basins: {exclude: [local], attributesFrom: table}
  sources:
    record: {file: "../data/basin-{basin}.csv"}
    table: {file: ../data/attributes.csv}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, unit: mm/d}
periods: {train: 2010, test: 2011}
inputs:
  - window: {variables: [rain], length: 30d}
  - attributes: {names: [recession, runoff]}
target: {variables: [flow], lossSteps: 15, carryState: true}
network: [{lstm: {units: 12}}]
training: {epochs: 8, batch: 32, learningRate: 0.02, schedule: cosine, loss: nse, clip: 1, seed: "${seed}"}
