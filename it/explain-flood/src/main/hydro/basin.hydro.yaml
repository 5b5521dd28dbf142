model: basin
watershed:
  step: 1h
  sources:
    record: {file: synthetic-basin.csv}
  variables:
    near: {kind: precipitation, source: record, unit: mm}
    far: {kind: precipitation, source: record, unit: mm}
    stage: {kind: stage, source: record, unit: m}
periods: {train: 2020-01..2020-04, test: 2020-05}
preset: {stageMlp: {length: 7d, layers: [32, 16]}}
target: {variables: [stage]}
training: {learningRate: 0.005}
