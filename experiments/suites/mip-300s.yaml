# The MIPs on the sizes at which Luo (2022) finds them the best exact models.
instances: ["../../instances/suites/generated/n{04,08,16}-01.json"]
solvers: [mip-as, mip-co]
variants: [ff]
timeLimit: 300
