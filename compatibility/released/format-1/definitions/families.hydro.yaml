model: orig-lstm
extends: daily.yaml
preset: {origLstm: {variables: [rain, air], length: 30d, units: 4}}
scaling: {inputs: minmax, target: log, variables: {air: zscore}}
gates: [{metric: nse, period: test, atLeast: 0.1}]
---
model: para-lstm
watershed:
  step: 1h
  sources:
    record: {file: data/synthetic-hours.csv}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, unit: m3/s}
periods: {train: 2000-03-01..2000-03-31, validation: 2000-04-01..2000-04-09, test: 2000-04-10..2000-04-19}
target: {variables: [flow]}
preset: {paraLstm: {fine: 12h, coarse: 3d, units: 4}}
scaling: {inputs: zscore, target: zscore}
training: {epochs: 6, batch: 16, learningRate: 0.02}
---
model: conc-lstm
extends: daily.yaml
inputs: [concatenated: {variables: [rain, air], fine: 10d, coarse: 50d, coarseStep: 10d}, season]
network: [lstm: {units: 4, forgetBias: 1}]
---
model: stage-mlp
extends: daily.yaml
inputs: {elastic: {variables: [north, south], length: 50d, near: 2d, far: 50d, farWidth: 10d}}
target: {variables: [level], lead: 0d..1d, networkPerLead: true}
network: [dense: {units: 6, activation: prelu}, dense: {units: 3, activation: tanh}]
training: {optimizer: nadam, l1: 1e-7}
---
model: stage-change
extends: daily.yaml
inputs:
  - window: {variables: [rain], length: 5d, end: lead, forecast: true}
  - lags: {variables: [level], at: [0d, 1d], difference: 1d}
target: {variables: [level], lead: 1d..2d, change: true}
network: [dense: {units: 5, activation: sigmoid}]
---
model: tcn
extends: daily.yaml
inputs: {window: {variables: [rain, flow], length: 7d}}
target: {lead: 1d..2d}
network: [tcn: {filters: 4, dilations: [1, 2]}]
uncertainty: {method: errors}
---
model: tcn-ed
extends: daily.yaml
inputs: {window: {variables: [rain, flow], length: 7d}}
target: {lead: 1d..2d}
network:
  - tcn: {filters: 5, dilations: [1, 2]}
  - repeat
  - tcn: {filters: 4, dilations: [1]}
  - dense: {units: 4, activation: relu}
---
model: multi-gauge-lstm
extends: daily.yaml
preset: {a1: {variables: [north, south], length: 30d, units: 4}}
target: {variables: [flow, upper]}
scaling: {target: mean}
---
model: bayesian-lstm
extends: daily.yaml
preset: {bLstm: {variables: [rain, air], length: 30d, units: 4, dropout: 0.2}}
uncertainty: {samples: 20}
---
model: quantile-gru
extends: daily.yaml
inputs: {window: {variables: [rain, air], length: 30d}}
network: [gru: {units: 4}]
uncertainty: {method: quantile, quantiles: [0.1, 0.9], calibrate: true}
baselines: [persistence, climatology]
evaluation: {warningLevels: [{name: alert, at: 3}]}
---
model: ensemble
extends: daily.yaml
inputs: {window: {variables: [rain, air], length: 30d}}
target: {lossSteps: 11, carryState: true}
network: [lstm: {units: 4, forgetBias: 3}, dropout: {rate: 0.1}]
training: {restarts: 3, ship: ensemble, loss: rsr, schedule: cosine, clip: 1}
uncertainty: {method: ensemble}
---
model: gr4j-hybrid
extends: daily.yaml
inputs: {window: {variables: [rain], length: 10d}}
network: [lstm: {units: 3, forgetBias: 0}]
baselines: [gr4j: {precipitation: [rain], snow: true, warmUp: 40d, runs: 300}]
hybrid: {baseline: gr4j, residual: true}
---
model: xinanjiang-hybrid
extends: daily.yaml
inputs: {window: {variables: [rain], length: 10d}}
network: [lstm: {units: 3, forgetBias: 0}]
baselines: [xinanjiang: {precipitation: [rain], warmUp: 40d, runs: 300}]
hybrid: {baseline: xinanjiang}
---
model: external-hybrid
extends: daily.yaml
inputs: {window: {variables: [rain], length: 10d}}
network: [lstm: {units: 3, forgetBias: 0}]
baselines: [external: {simulation: simulated, name: other}]
hybrid: {baseline: other}
---
model: regional
watershed:
  step: 1d
  basins: {ids: [flow, upper], attributesFrom: table}
  sources:
    record: {file: data/synthetic-days.csv}
    table: {file: data/synthetic-basins.csv}
  variables:
    north: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, column: "{basin}", unit: m3/s}
periods: {train: 2000, test: 2002}
inputs: [window: {variables: [north], length: 30d}, attributes: {names: [slope, forest]}]
target: {variables: [flow]}
scaling: {inputs: zscore, target: zscore}
network: [lstm: {units: 4, forgetBias: 3}]
training: {epochs: 6, batch: 16, learningRate: 0.02, loss: nse}
---
model: fine-tuned
watershed:
  step: 1d
  attributes: {slope: 20, forest: 0.5}
  sources:
    record: {file: data/synthetic-days.csv}
  variables:
    north: {kind: precipitation, source: record, unit: mm}
    flow: {kind: discharge, source: record, column: simulated, unit: m3/s}
periods: {train: 2001, test: 2002}
fineTune: {file: artifacts/regional.jar, freeze: [lstm0]}
training: {epochs: 3, batch: 16, samplesPerEpoch: 200, learningRate: 0.01, schedule: constant}
