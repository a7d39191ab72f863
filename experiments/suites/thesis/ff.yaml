# Appendix B of Luo (2022), under the short protocol.
instances:
  - ../../../instances/suites/generated/n*-0[1-3].json
  - ../../../instances/suites/plants/*.json
solvers:
  - "cp-sr"
  - "cp-co"
  - "cp-st"
  - "cp-it"
  - "mip-as"
  - "mip-co"
  - "first-fit"
  - "sequential:groups=*,greedy=false,stall=50|0"
  - "optaplanner"
  - "colgen"
variants: [ff]
timeLimit: 20
memoryLimit: 4096
