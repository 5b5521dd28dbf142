extends: basin.yaml
network: [dense: {units: 8, activation: tanh}]
training: {epochs: 2, batch: 32}
