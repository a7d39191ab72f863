# How soon each method has a plan for the 54 instances, and how good that first plan is.
instances: [../../instances/suites/generated/*.json, ../../instances/suites/plants/*.json]
solvers: [first-fit, cp-sr, sequential, "sequential:groups=kmeans", optaplanner]
variants: [ff, ffm, ffms]
timeLimit: 60
stopAfter: 0
