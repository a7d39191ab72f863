# Every form of the exact models on the instances whose optima are in values.csv beside them.
instances: [../../testkit/src/main/resources/org/cutlab/testkit/tiny/*.json]
solvers:
  - "mip-as:marriage=*,symmetry=*"
  - "mip-co:marriage=*,symmetry=*"
  - "cp-co:engine=*,symmetry=*"
  - "cp-st:engine=*,symmetry=*"
  - "cp-it:engine=*,symmetry=*"
  - "cp-sr:engine=*"
variants: [ff, ffm, ffms]
timeLimit: 60
