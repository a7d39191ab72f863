# colgen for a minute, on the first instance of each size, and on the plants.
instances: ["../../instances/suites/generated/n*-01.json", ../../instances/suites/plants/*.json]
solvers: [colgen]
variants: [ff, ffm, ffms]
timeLimit: 60
memoryLimit: 2048
