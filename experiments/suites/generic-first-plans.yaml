# Time to the first plan under the search that all CP models share.
instances: [../../instances/suites/generated/*.json]
solvers: ["cp-sr:search=generic"]
variants: [ffms]
timeLimit: 20
stopAfter: 0
