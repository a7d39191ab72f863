# The first plans of cp-co on CP-SAT, on instances that its preset was not chosen on.
instances: [../instances/suites/generated/n08-01.json, ../instances/suites/generated/n16-01.json, ../instances/suites/generated/n32-01.json,
            ../instances/suites/generated/n32-02.json]
solvers: "cp-co:engine=cpsat"
variants: [ff, ffm, ffms]
timeLimit: 20
stopAfter: 0
