# Appendix C of Luo (2022), under the thesis's protocol.
instances:
  - ../../../instances/suites/generated/*.json
  - ../../../instances/suites/plants/*.json
solvers:
  - "cp-sr:search=tailored"
  - "cp-sr:search=generic"
  - "cp-co:search=generic"
  - "cp-st:search=generic"
  - "cp-it:search=generic"
  - "mip-as:marriage=treatment"
  - "mip-co:marriage=treatment"
  - "first-fit"
  - "sequential:groups=cp,greedy=false,gap=0,stall=0"
  - "sequential:groups=kmeans,greedy=false,gap=0,stall=0"
  - "optaplanner"
  - "colgen"
  - "mip-as:marriage=conflict"
  - "mip-co:marriage=conflict"
labels:
  CP_SR tailored: "cp-sr:search=tailored"
  CP_SR: "cp-sr:search=generic"
  CP_CO: "cp-co:search=generic"
  CP_ST: "cp-st:search=generic"
  CP_IT: "cp-it:search=generic"
  MIP_AS: "mip-as:marriage=treatment"
  MIP_CO: "mip-co:marriage=treatment"
  FFMH: "first-fit"
  S_CP: "sequential:groups=cp,greedy=false,gap=0,stall=0"
  S_CC: "sequential:groups=kmeans,greedy=false,gap=0,stall=0"
  MIP_AS conflict: "mip-as:marriage=conflict"
  MIP_CO conflict: "mip-co:marriage=conflict"
variants: [ffm]
timeLimit: 3600
memoryLimit: 16384
