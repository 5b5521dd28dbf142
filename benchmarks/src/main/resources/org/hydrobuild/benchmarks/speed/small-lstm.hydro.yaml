model: small-lstm
watershed:
  step: 1d
  sources:
    record: {file: east-river/Data_98_18.dat, header: [rain, tmax, tmin, prms, flow], start: 1998-01-01}
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    tmax: {kind: temperature, source: record, unit: degF}
    tmin: {kind: temperature, source: record, unit: degF}
    flow: {kind: discharge, source: record, unit: in/d}
periods: {train: 1998..1999, test: 2000..2018}
inputs: {window: {variables: [rain, tmax, tmin], length: 60d}}
target: {variables: [flow], lead: 1d}
network: [{lstm: {units: 20}}]
training: {epochs: 200, batch: 10, optimizer: adam, learningRate: 0.001, loss: mse, seed: 1}
