# The benchmark of Kratzert et al. (2019) on CAMELS-US (Newman et al. 2015, Addor et al. 2017).
model: camels
description: One LSTM for the 531 benchmark basins of CAMELS-US.
watershed:
  step: 1d
  basins:
    layout: camelsUs
    folder: ${camels.dir}
    forcing: maurer_extended
    idsFrom: benchmark
  sources:
    benchmark: {file: "${camels.dir}/basins-531.txt"}
  variables:
    prcp: {kind: precipitation, source: forcing, unit: mm/d}
    srad: {kind: other, source: forcing, unit: W/m2}
    tmax: {kind: temperature, source: forcing, unit: degC}
    tmin: {kind: temperature, source: forcing, unit: degC}
    vp: {kind: other, source: forcing, unit: Pa}
    flow: {kind: discharge, source: streamflow, sourceUnit: ft3/s, unit: mm/d}
periods:
  train: 1999-10-01..2008-09-30
  test: 1989-10-01..1999-09-30
inputs:
  - window: {variables: [prcp, srad, tmax, tmin, vp], length: 270d}
  - attributes:
      names: [elev_mean, slope_mean, area_gages2, frac_forest, lai_max, lai_diff, gvf_max, gvf_diff,
              soil_depth_pelletier, soil_depth_statsgo, soil_porosity, soil_conductivity, max_water_content,
              sand_frac, silt_frac, clay_frac, carbonate_rocks_frac, geol_permeability, p_mean, pet_mean,
              p_seasonality, aridity, frac_snow, high_prec_freq, high_prec_dur, low_prec_freq, low_prec_dur]
# Each window teaches, and later predicts, its last 150 days; the 120 before them fill the network's stores.
target: {variables: [flow], lossSteps: 150, carryState: true}
network:
  - lstm: {units: 128, forgetBias: 3}
  - dropout: {rate: 0.2}
  - dense: {units: 64, activation: relu}
training:
  {epochs: 20, samplesPerEpoch: 24000, batch: 32, optimizer: adamw, weightDecay: 0.08, learningRate: 0.006,
   schedule: cosine, loss: rsr, clip: 1, restarts: 6, ship: ensemble}
evaluation: {yearStart: 10}
gates:
  - {metric: nse, period: test, across: median, atLeast: 0.732}
