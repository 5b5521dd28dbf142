model: wangsuk-simulation
extends: wangsuk.yaml
---
model: wangsuk-forecast
extends: wangsuk.yaml
inputs:
  - window: {variables: [jinjeop, jingwan], length: 96h, end: lead, forecast: true}
  - window: {variables: [stage], length: 72h}
target: {lead: 1h..24h}
uncertainty: {method: quantile}
---
# Data: USGS and NOAA, as assembled by the UIHI Lab.
model: yellow-river
watershed:
  step: 1h
  sources:
    record: {file: "${hydro.data}/yellow-river/521_data.csv"}
  variables:
    rain: {kind: precipitation, source: record, column: precipitation, unit: mm}
    flow: {kind: discharge, source: record, column: discharge, unit: ft3/s}
periods: {train: 2011-10..2015-09, validation: 2015-10..2016-09, test: 2016-10..2018-09}
target: {variables: [flow]}
evaluation: {floods: {listed: [2018-08-26..2018-08-29]}}
