# Appendix B of Luo (2022), under the thesis's protocol.
instances:
  - ../../../instances/suites/generated/*.json
  - ../../../instances/suites/plants/*.json
solvers:
  - "cp-sr:search=tailored"
  - "cp-sr:search=generic"
  - "cp-co:search=generic"
  - "cp-st:search=generic"
  - "cp-it:search=generic"
  - "mip-as"
  - "mip-co"
  - "first-fit"
  - "optaplanner"
  - "colgen"
  - "sequential:groups=*,levels=*,stocks=*,greedy=false,gap=0,stall=0"
labels:
  CP_SR tailored: "cp-sr:search=tailored"
  CP_SR: "cp-sr:search=generic"
  CP_CO: "cp-co:search=generic"
  CP_ST: "cp-st:search=generic"
  CP_IT: "cp-it:search=generic"
  MIP_AS: "mip-as"
  MIP_CO: "mip-co"
  FFMH: "first-fit"
  S_CP: "sequential:groups=cp,levels=mip,stocks=simple,greedy=false,gap=0,stall=0"
  S_CC: "sequential:groups=kmeans,levels=mip,stocks=simple,greedy=false,gap=0,stall=0"
variants: [ff]
timeLimit: 3600
memoryLimit: 16384
