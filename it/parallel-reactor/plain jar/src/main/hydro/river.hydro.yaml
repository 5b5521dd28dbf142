extends: ../../../../model jar/src/main/hydro/river.hydro.yaml
model: river
