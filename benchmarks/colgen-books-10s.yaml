# colgen and optaplanner on order books that neither was tuned on. This writes them:
#   ./cutlab generate --set family=books --seed 2026 --count 21 --out runs/instances/books
instances: [../runs/instances/books/*.json]
solvers: [colgen, optaplanner]
variants: [ffms]
timeLimit: 10
memoryLimit: 2048
