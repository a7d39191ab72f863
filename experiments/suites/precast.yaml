# The heuristics on ten instances of each class. They end by themselves.
instances: [../../related/suites/precast/*.json]
solvers: [annealing, genetic, subset-sum, tabu, rastar, "rastar:widen=2"]
timeLimit: 60
memoryLimit: 2048
