# The first plans of S_CP and S_CC without greedy starts, on the plants.
instances: ["../../instances/suites/plants/*.json"]
solvers: "sequential:groups=*,greedy=false"
labels: {S_CP: "sequential:groups=cp,greedy=false", S_CC: "sequential:groups=kmeans,greedy=false"}
variants: [ff, ffm, ffms]
timeLimit: 300
stopAfter: 0
