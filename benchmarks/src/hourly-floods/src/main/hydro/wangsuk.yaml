# Data: WAMIS, Korea.
watershed:
  step: 1h
  sources:
    record: {file: "${hydro.data}/wangsuk/wangsuk_jingwan_hourly.csv"}
  variables:
    jinjeop: {kind: precipitation, source: record, column: rain_jinjeop_mm, unit: mm}
    jingwan: {kind: precipitation, source: record, column: rain_jingwan_mm, unit: mm}
    stage: {kind: stage, source: record, column: stage_jingwan_m, unit: m}
periods: {train: 2015..2018, validation: 2019, test: 2020-01..2021-06}
target: {variables: [stage]}
