# What the released families leave out: the settings that meet in a model's outputs and loss, taken together.
model: quantiles-of-runs
extends: daily.yaml
inputs: {window: {variables: [rain, air], length: 30d}}
target: {variables: [flow, upper], lossSteps: 7, carryState: true}
scaling: {target: log}
network: [lstm: {units: 4}]
training: {loss: rsr, restarts: 2, ship: ensemble, clip: 1}
uncertainty: {method: quantile}
---
model: quantiles-of-changes
extends: daily.yaml
inputs: {window: {variables: [rain, level], length: 7d}}
target: {variables: [level], lead: 1d..3d, change: true}
network: [gru: {units: 4}, repeat, lstm: {units: 3}]
training: {loss: mae, restarts: 2}
uncertainty: {method: quantile, calibrate: true}
---
model: refitted-draws
extends: daily.yaml
periods: {train: 2000..2001, validation: null, test: 2002}
inputs: {window: {variables: [rain, flow], length: 10d}}
target: {lead: 1d..2d, networkPerLead: true, lossSteps: 3}
network: [lstm: {units: 4, recurrentDropout: 0.1}, dropout: {rate: 0.2}]
training: {loss: nse, validationShare: 0.3, refit: true, restarts: 2, ship: ensemble, optimizer: adamw}
uncertainty: {method: dropout, samples: 5}
