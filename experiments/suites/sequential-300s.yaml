# The first plan of S_CC without greedy starts, where 20 s give it none.
instances:
  - ../../instances/suites/generated/n64-01.json
  - ../../instances/suites/plants/plant-047.json
  - ../../instances/suites/plants/plant-149.json
solvers: "sequential:groups=kmeans,greedy=false"
variants: [ff]
timeLimit: 300
stopAfter: 0
