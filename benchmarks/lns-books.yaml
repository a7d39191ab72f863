# lns on order books that it was not tuned on. They are those of colgen-books-10s, which has their bounds. This writes them:
#   ./cutlab generate --set family=books --seed 2026 --count 21 --out runs/instances/books
instances: [../runs/instances/books/*.json]
solvers: ["lns:on=cp-sr"]
variants: [ffms]
timeLimit: 20
memoryLimit: 2048
