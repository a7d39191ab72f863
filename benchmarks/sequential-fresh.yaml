# The first plans of S_CP and S_CC without greedy starts, on draws that they were not tuned on. This writes the draws:
#   ./cutlab generate --size 32,64 --seed 2027 --count 3 --out runs/instances/sequential
instances: [../runs/instances/sequential/*.json]
solvers: "sequential:groups=*,greedy=false"
labels: {S_CP: "sequential:groups=cp,greedy=false", S_CC: "sequential:groups=kmeans,greedy=false"}
variants: [ff, ffm, ffms]
timeLimit: 60
stopAfter: 0
