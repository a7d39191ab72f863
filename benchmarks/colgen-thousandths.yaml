# Instances in thousandths, beside their originals. benchmarks/scaled writes them.
instances:
  - ../runs/instances/thousandths/*.json
  - "../instances/suites/generated/n{16,32,64}-01.json"
  - ../instances/suites/plants/plant-047.json
solvers: [colgen]
variants: [ff, ffms]
timeLimit: 15
