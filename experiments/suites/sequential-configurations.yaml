# The 28 configurations of the sequential heuristic, without greedy starts.
instances: [../../instances/suites/generated/n04-*.json, ../../instances/suites/generated/n08-*.json]
solvers: "sequential:groups=*,levels=*,stocks=*,greedy=false"
variants: [ff, ffm, ffms]
timeLimit: 60
