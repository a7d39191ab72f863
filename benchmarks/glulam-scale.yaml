# Ten times the customers. First: ./cutlab generate --problem glulam --size 5500 --count 1 --out runs/instances/glulam
instances: [../related/suites/glulam/g0550-01.json, ../runs/instances/glulam/*.json]
solvers: hierarchical
seeds: [1, 2, 3]
timeLimit: 200
memoryLimit: 2048
