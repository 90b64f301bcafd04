better_results:
  check: lowest
  headline: true
  where: Abstract, Section 5.1, Table 3
  statement: >-
    HIWFO is more precise and more robust than FA and IWO on every function, in low and high
    dimensions (read as the lowest mean and the lowest deviation).
  tables: [table03]
  statistic: [mean, std]
better_designs:
  check: best_design
  headline: true
  where: Section 6, Tables 5, 6, 7 and 8
  statement: HIWFO's search quality on the four design problems is superior (read as the best feasible design on each).
  experiments: [designs]
  problems: [beam, spring, vessel, reducer]
  table: [table05, table06, table07, table08]
  excluded: [FA]
  guess: &penalty the penalty and the settings, which the paper does not give
closest_at_thirty:
  check: lowest
  where: Section 5.1, Figure 1
  statement: At D = 30 HIWFO ends closer to the optimum than FA and IWO.
  tables: [table03]
  problems: [f1(30), f2(30), f3(30), f4(30), f5(30), f6(30)]
least_evaluations:
  check: evaluations
  where: Section 5
  statement: Every run makes at least 30,000 evaluations.
  experiments: [benchmarks, designs]
  at_least: 30000
equal_effort:
  check: evaluations
  where: Section 5.1, Table 2
  statement: Equal populations and iterations make the comparison fair (read as equal evaluations).
  experiments: [benchmarks]
beam:
  check: best_design
  where: Section 5.2.1, Table 5
  statement: HIWFO's best feasible welded beam is cheaper than those of the other methods.
  experiments: [designs]
  problems: [beam]
  table: table05
  guess: *penalty
spring:
  check: best_design
  where: Section 5.2.2, Table 6
  statement: HIWFO's best feasible spring is lighter than those reported before.
  experiments: [designs]
  problems: [spring]
  table: table06
  guess: *penalty
vessel:
  check: best_design
  where: Section 5.2.3, Table 7
  statement: >-
    HIWFO's best pressure vessel is cheaper than those of the other hybrids (whose thicknesses,
    unlike HIWFO's, are restricted to multiples of 0.0625).
  experiments: [designs]
  problems: [vessel]
  table: table07
  guess: *penalty
  excluded: [FA]
reducer:
  check: best_design
  where: Section 5.2.4, Table 8
  statement: HIWFO's best speed reducer is lighter than those of the other methods.
  experiments: [designs]
  problems: [reducer]
  table: table08
  guess: *penalty
less_time:
  check: untestable
  where: Section 4
  statement: The hybrid reaches more accurate values in less computing time.
  reason: Times depend on the machine and the implementation. Table 3 shows ours beside the printed ones.
