# The full-scale instance, by the customers in one planning.
instances: [../../related/suites/glulam/g0550-01.json]
solvers: ["hierarchical:customers=1|5|10|15|20"]
timeLimit: 60
memoryLimit: 2048
