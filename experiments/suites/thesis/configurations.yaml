# Table 4.2 of Luo (2022), under the short protocol.
instances:
  - ../../../instances/suites/generated/n*-0[1-2].json
solvers: "sequential:groups=*,levels=*,stocks=*,greedy=false,stall=0"
variants: [ff]
timeLimit: 20
memoryLimit: 4096
