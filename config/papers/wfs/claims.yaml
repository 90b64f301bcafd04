classical_places:
  check: places
  where: Section IV-F, Table 6
  statement: >-
    On the classical functions WFS is 3rd, 5th, 4th and 5th of 15 by best, worst, mean and "Std" (which
    is the root mean square).
  experiments: &contest [benchmarks, winners]
  problems: &classical [
    Step, Sphere, Sum Squares, Quartic,
    Beale, Easom, Matyas, Colville, Zakharov, Schwefel 2.22, Schwefel 1.2, Dixon-Price,
    Bohachevsky 1, Booth, Holder Table, Michalewicz 2, Michalewicz 5, Michalewicz 10, Rastrigin,
    Schaffer 2, Schaffer 4, Schaffer 6, Six Hump Camel Back, Bohachevsky 2, Bohachevsky 3, Shubert,
    Drop-Wave, Rosenbrock, Griewank, Ackley]
  tables: &classical_tables [table01, table02, table03, table04]
  places: {best: 3, worst: 5, mean: 4, rms: 5}
cec_places:
  check: places
  where: Section IV-F, Table 7
  statement: On CEC 2020 WFS is 2nd, 6th, 3rd and 3rd of 15 by the same four statistics.
  experiments: *contest
  problems: &cec [
    Bent Cigar, Schwefel, Lunacek bi-Rastrigin, Rosenbrock plus Griewangk, Hybrid 1, Hybrid 2, Hybrid 3,
    Composition 1, Composition 2, Composition 3]
  tables: [table05]
  places: {best: 2, worst: 6, mean: 3, rms: 3}
top_two:
  check: places
  headline: true
  where: Section V
  statement: Leaving out A2 and A3, WFS is one of the two best over all 40 functions by all four statistics.
  experiments: *contest
  algorithms: [WFS, GA, PSO, BA, GWO, BOA, WOA, MFO, HHO, MBO, MS, EHO, A1]
  tables: &tables [table01, table02, table03, table04, table05]
  places: {best: 2, worst: 2, mean: 2, rms: 2}
most_scenarios:
  check: most_pairs
  headline: true
  where: Abstract, Section I-B
  statement: >-
    WFS outperforms the competing methods in most scenarios (read as the lower mean in most
    comparisons with one rival on one function).
  tables: *tables
first_iteration:
  check: first_iteration
  where: Section IV-A, Figure 11
  statement: On Sphere, Sum Squares and Quartic WFS leads all others after the first iteration.
  experiments: *contest
  problems: [Sphere, Sum Squares, Quartic]
centroid_useful:
  check: beats
  where: Sections IV-A and IV-F
  statement: >-
    The centroid is useful, chiefly where the optimum is at the centre of the box but also on Step,
    where it is not.
  experiments: &settings [benchmarks, settings]
  problems: [Step, Sphere, Sum Squares, Quartic, Rastrigin]
  rival: No centroid
halton_beats_grid:
  check: beats
  where: Sections II-E and IV
  statement: >-
    Halton points consistently give better results than the grid (read as clearly better on most of
    the classical functions and clearly worse on none).
  experiments: *settings
  problems: *classical
  reading: printed
  rival: Grid
  guess: the neighbourhoods of the grid, for which no code is released
insensitive_to_velocity:
  check: little_effect
  where: Sections II-B and IV
  statement: Between 10 and 100 WFS is rather insensitive to the velocity on most functions.
  experiments: [settings]
  algorithms: &inside [v = 10, v = 30, v = 100]
  share: most
best_velocity:
  check: better_setting
  where: Sections IV and IV-G
  statement: Of velocities up to 16,000, those between 10 and 100 give the best mean on most classical functions.
  experiments: [settings]
  better: *inside
  than: [v = 2, v = 1000, v = 16000]
  share: most
equal_effort:
  check: evaluations
  where: Section IV
  statement: Every algorithm makes 10,000 n evaluations (checked on Rastrigin, without our reconstruction of GA).
  experiments: *contest
  algorithms: [WFS, PSO, BA, GWO, BOA, WOA, MFO, HHO, MBO, MS, EHO, A1, A2, A3]
  problems: [Rastrigin]
fastest:
  check: speed
  headline: true
  where: Sections IV-F and V, Table 8
  statement: WFS is the fastest of the 15, and more than ten times as fast as A2 and A3.
  experiments: *contest
  problems: [Rastrigin]
  table: table08
  against: [A2, A3]
  factor: 10
