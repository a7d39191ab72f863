# The integer CP models on equal terms: one engine and one search, up to the first plan.
instances: [../../instances/suites/generated/n16-*.json]
solvers: ["cp-co:search=generic", "cp-st:search=generic", "cp-it:search=generic"]
variants: [ffms]
timeLimit: 20
stopAfter: 0
