# The first plans of S_CP and S_CC without greedy starts, on the generated instances of the short protocol.
instances: ["../../instances/suites/generated/n*-0[1-3].json"]
solvers: "sequential:groups=*,greedy=false"
labels: {S_CP: "sequential:groups=cp,greedy=false", S_CC: "sequential:groups=kmeans,greedy=false"}
variants: [ff, ffm, ffms]
timeLimit: 60
stopAfter: 0
