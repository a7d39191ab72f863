# Appendix C of Luo (2022), under the thesis's protocol.
instances:
  - ../../../instances/suites/generated/*.json
  - ../../../instances/suites/plants/*.json
solvers:
  - "cp-sr"
  - "cp-co"
  - "cp-st"
  - "cp-it"
  - "mip-as:marriage=*"
  - "mip-co:marriage=*"
  - "first-fit"
  - "sequential:groups=*,greedy=false,gap=0,stall=0"
  - "optaplanner"
  - "colgen"
variants: [ffm]
timeLimit: 3600
memoryLimit: 16384
