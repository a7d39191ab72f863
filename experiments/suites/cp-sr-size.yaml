# How the interval model grows on Choco, and the memory that its search takes.
instances:
  - ../../instances/suites/generated/n16-01.json
  - ../../instances/suites/generated/n64-01.json
  - ../../instances/suites/plants/plant-047.json
  - ../../instances/suites/plants/plant-149.json
solvers: [cp-sr]
variants: [ffms]
timeLimit: 10
