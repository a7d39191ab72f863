# A first look: six small instances, in about a minute.
instances: ["../../instances/suites/generated/n{04,08,16}-0[12].json"]
solvers: [first-fit, cp-sr, colgen]
variants: [ffms]
timeLimit: 3
