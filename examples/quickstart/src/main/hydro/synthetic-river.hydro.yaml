model: synthetic-river
description: Daily flow of a synthetic snow-fed river from its rain and air temperature. It describes no real place.
watershed:
  step: 1d
  area: 250 km2
  sources:
    record: {file: data/synthetic-river.csv}    # written by SyntheticRiver.java
  variables:
    rain: {kind: precipitation, source: record, unit: mm}
    air: {kind: temperature, source: record, unit: degC}
    flow: {kind: discharge, source: record, unit: m3/s}
periods:
  train: 2010..2016
  validation: 2017..2018                        # chooses the epoch that is kept
  test: 2019..2021                              # only ever scored
target: {variables: [flow]}                     # inputs, network, head and training have defaults
gates:                                          # no jar is built unless these hold
  - {metric: nse, period: test, atLeast: 0.7}
  - {metric: kge, period: test, atLeast: 0.7}
  - {metric: storm_response, period: test, atLeast: 1.5}
