model: river
watershed:
  step: 1d
  sources:
    record: {url: "${record.url}", sha256: "${record.sha256}"}
  variables:
    flow: {kind: discharge, source: record, unit: m3/s}
