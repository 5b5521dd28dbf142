# The next 24 hours of flow from the last 48 (Lin et al. 2020). The paper has 256 filters.
model: tcn-ed
description: Hourly flow of the Yellow River, Iowa, from a convolutional encoder and decoder.
extends: yellow-river.yaml
preset: {tcnEd: {filters: 32}}
---
model: tcn
description: Hourly flow of the Yellow River, Iowa, from a temporal convolutional network.
extends: yellow-river.yaml
preset: {tcn: {filters: 32}}
