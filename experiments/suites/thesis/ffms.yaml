# Appendix D of Luo (2022), under the short protocol.
instances:
  - ../../../instances/suites/generated/n*-0[1-3].json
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
  - "sequential:groups=cp,greedy=false,stall=0"
  - "sequential:groups=kmeans,greedy=false,stall=0"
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
  S_CP: "sequential:groups=cp,greedy=false,stall=0"
  S_CC: "sequential:groups=kmeans,greedy=false,stall=0"
  MIP_AS conflict: "mip-as:marriage=conflict"
  MIP_CO conflict: "mip-co:marriage=conflict"
variants: [ffms]
timeLimit: 20
memoryLimit: 4096
