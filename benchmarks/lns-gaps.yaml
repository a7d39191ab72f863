# Two models under the generic search in lns, with colgen for the bounds. This writes the draws, which lns was not tuned on:
#   ./cutlab generate --seed 2028 --count 3 --out runs/instances/lns
instances:
  - ../runs/instances/lns/n*-01*.json
  - ../instances/suites/plants/*.json
solvers: ["lns:on=cp-co:search=generic", "lns:on=cp-sr:search=generic", colgen]
variants: [ffms]
timeLimit: 20
memoryLimit: 2048
