# Whether CP-SAT stops at the limit on models that are too large for it: no run should end as killed. cp-sr is refused at 64 orders.
instances: [../instances/suites/generated/n32-01.json, ../instances/suites/generated/n64-01.json]
solvers: ["cp-sr:engine=cpsat", "cp-co:engine=cpsat", "cp-st:engine=cpsat", "cp-it:engine=cpsat"]
variants: [ffms]
timeLimit: 20
stopAfter: 0
