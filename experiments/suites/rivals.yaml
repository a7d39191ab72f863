# The strongest other solver for a minute, to set beside colgen's ten seconds.
instances: ["../../instances/suites/generated/n*-01.json"]
solvers: [optaplanner]
variants: [ff, ffm, ffms]
timeLimit: 60
