# The optima of class I.
instances: [../../related/suites/precast/I-*.json]
solvers: [astar]
timeLimit: 60
memoryLimit: 2048
