# colgen on every generated instance.
instances: [../../instances/suites/generated/*.json]
solvers: [colgen]
variants: [ff, ffm, ffms]
timeLimit: 10
memoryLimit: 2048
