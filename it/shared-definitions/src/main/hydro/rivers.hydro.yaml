model: inherits
extends: classpath:org/example/team/recipe.yaml
---
model: overrides
extends: classpath:org/example/team/recipe.yaml
training: {epochs: 1}
