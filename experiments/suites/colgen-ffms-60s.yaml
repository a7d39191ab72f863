# colgen for a minute on every generated instance, in the variant that leaves it the widest gaps.
instances: [../../instances/suites/generated/*.json]
solvers: [colgen]
variants: [ffms]
timeLimit: 60
memoryLimit: 2048
