# The same search, on a record whose test years are scrambled.
model: twin
extends: river.hydro.yaml
watershed:
  sources:
    record: {file: scrambled.csv}
