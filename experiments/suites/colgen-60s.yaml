# colgen for a minute, on one instance per size and area tolerance, and on the plants.
instances: ["../../instances/suites/generated/n*-0[16].json", ../../instances/suites/plants/*.json]
solvers: [colgen]
variants: [ff, ffm, ffms]
timeLimit: 60
memoryLimit: 2048
