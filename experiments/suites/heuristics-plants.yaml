# The same heuristics on the plants.
instances: [../../instances/suites/plants/*.json]
solvers:
  - "first-fit"
  - "sequential"
  - "sequential:groups=kmeans"
  - "optaplanner"
variants: [ff, ffm, ffms]
timeLimit: 300
