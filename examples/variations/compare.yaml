# Each variation beside its base, on two instances that all of them can finish.
instances: [instances/*.json]
solvers:
  - cp-sr
  - cp-sr-enough
  - mip-co
  - mip-co-three
  - cp-co:search=generic
  - cp-co-fullest
variants: [ff]
timeLimit: 20
