# Every form of the integer models on the instances whose optima are in values.csv beside them.
instances: [../../testkit/src/main/resources/org/cutlab/testkit/tiny/*.json]
solvers:
  - "mip-as:marriage=treatment,symmetry=true"
  - "mip-as:marriage=treatment,symmetry=false"
  - "mip-as:marriage=conflict,symmetry=true"
  - "mip-as:marriage=conflict,symmetry=false"
  - "mip-co:marriage=treatment,symmetry=true"
  - "mip-co:marriage=treatment,symmetry=false"
  - "mip-co:marriage=conflict,symmetry=true"
  - "mip-co:marriage=conflict,symmetry=false"
  - "cp-co:engine=choco,symmetry=true"
  - "cp-co:engine=choco,symmetry=false"
  - "cp-co:engine=cpsat,symmetry=true"
  - "cp-co:engine=cpsat,symmetry=false"
  - "cp-st:engine=choco,symmetry=true"
  - "cp-st:engine=choco,symmetry=false"
  - "cp-st:engine=cpsat,symmetry=true"
  - "cp-st:engine=cpsat,symmetry=false"
  - "cp-it:engine=choco,symmetry=true"
  - "cp-it:engine=choco,symmetry=false"
  - "cp-it:engine=cpsat,symmetry=true"
  - "cp-it:engine=cpsat,symmetry=false"
variants: [ff, ffm, ffms]
timeLimit: 60
