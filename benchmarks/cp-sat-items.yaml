# The first plans of cp-sr and cp-it on CP-SAT, on instances that its preset and dive were not chosen on.
instances: [../instances/suites/generated/n04-03.json, ../instances/suites/generated/n08-03.json, ../instances/suites/generated/n08-04.json,
            ../instances/suites/generated/n08-05.json, ../instances/suites/generated/n08-09.json]
solvers: ["cp-sr:engine=cpsat", "cp-it:engine=cpsat"]
variants: [ff, ffms]
timeLimit: 20
stopAfter: 0
