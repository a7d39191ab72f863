# The default solver on the tight instances.
instances: [../../instances/suites/tight/*.json]
solvers: [colgen]
variants: [ff, ffm, ffms]
timeLimit: 10
memoryLimit: 2048
