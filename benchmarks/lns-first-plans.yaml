# Whether each formulation has a first plan under lns, in 57 cases like the short protocol's. This writes the draws, which lns was not tuned on:
#   ./cutlab generate --seed 2028 --count 3 --out runs/instances/lns
instances:
  - ../runs/instances/lns/*.json
  - ../instances/suites/plants/*.json
solvers:
  - "lns:steps=0,on=cp-sr:search=generic"
  - "lns:steps=0,on=cp-co:search=generic"
  - "lns:steps=0,on=cp-st:search=generic"
  - "lns:steps=0,on=cp-it:search=generic"
  - "lns:steps=0,on=mip-as"
  - "lns:steps=0,on=mip-co"
variants: [ff, ffm, ffms]
timeLimit: 20
memoryLimit: 2048
