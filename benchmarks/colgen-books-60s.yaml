# The order books of colgen-books-10s.yaml, until the proven gap is 0.5 % or a minute has passed.
instances: [../runs/instances/books/*.json]
solvers: ["colgen:gap=0.5"]
variants: [ffms]
timeLimit: 60
memoryLimit: 2048
