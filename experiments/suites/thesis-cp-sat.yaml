# The four CP models on CP-SAT, under the short protocol's limits, on the first instance of each size.
instances: [../../instances/suites/generated/n*-01.json]
solvers: ["cp-sr:engine=cpsat", "cp-co:engine=cpsat", "cp-st:engine=cpsat", "cp-it:engine=cpsat"]
labels:
  CP_SR on CP-SAT: "cp-sr:engine=cpsat"
  CP_CO on CP-SAT: "cp-co:engine=cpsat"
  CP_ST on CP-SAT: "cp-st:engine=cpsat"
  CP_IT on CP-SAT: "cp-it:engine=cpsat"
variants: [ff, ffm, ffms]
timeLimit: 20
