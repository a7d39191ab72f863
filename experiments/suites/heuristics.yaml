# S_CP, S_CC and the local search against first-fit.
instances: [../../instances/suites/generated/*.json]
solvers:
  - "first-fit"
  - "sequential"
  - "sequential:groups=kmeans"
  - "optaplanner"
variants: [ff, ffm, ffms]
timeLimit: 60
