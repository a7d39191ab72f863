# The heuristic beside the exact model.
instances: [../../related/suites/glulam/small/*.json]
solvers: [hierarchical, glulam-cp]
timeLimit: 20
memoryLimit: 2048
