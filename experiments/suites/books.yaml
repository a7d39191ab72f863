# The default solver on an order book of each shape.
instances: [../../instances/suites/books/*.json]
solvers: [colgen]
variants: [ffms]
timeLimit: 10
memoryLimit: 2048
