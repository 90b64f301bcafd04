first_places:
  check: lowest
  where: Section 4.2, Table 7
  statement: FSSA has the lowest mean, alone or shared, on 25 of the 30 functions.
  tables: [table06]
  count: 25
  digits: 12
unimodal:
  check: lowest
  where: Section 4.2, Table 6
  statement: FSSA has the lowest mean on 9 of the 12 unimodal functions.
  tables: [table06]
  problems: &unimodal [f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12]
  count: 9
  digits: 12
multimodal:
  check: lowest
  where: Section 4.2, Table 6
  statement: FSSA is behind another algorithm on only two of the 11 multimodal functions.
  tables: [table06]
  problems: [f13, f14, f15, f16, f17, f18, f19, f20, f21, f22, f23]
  count: 9
  digits: 12
shifted_and_rotated:
  check: lowest
  where: Section 4.2, Table 6
  statement: FSSA has the lowest mean on all seven shifted or rotated functions.
  tables: [table06]
  problems: [f24, f25, f26, f27, f28, f29, f30]
  digits: 12
best_overall:
  check: rank_total
  headline: true
  where: Sections 4.2 and 5, Table 7
  statement: FSSA outperforms the nine others in general, by the sum of its ranks by mean.
  tables: [table06]
fastest_overall:
  check: rank_total
  headline: true
  where: Sections 4.2 and 5, Table 9
  statement: FSSA converges fastest in total, by the sum of its ranks by evaluations to the acceptance level.
  tables: [table08]
  statistic: evaluations_mean
success_rate:
  check: success
  where: Table 10
  statement: FSSA reaches the acceptance level in 94.9% of its runs.
  table: table10
most_reliable:
  check: success
  headline: true
  where: Sections 4.2 and 5, Table 10
  statement: FSSA is the most reliable of the ten algorithms, by its success rate.
  table: table10
  highest: true
significant_wins:
  check: significant_wins
  where: Section 4.3, Table 11
  statement: On the 15 functions of Table 11, FSSA's mean is below its best rival's at the 1% level.
  experiments: [comparison]
  problems: [f4, f6, f8, f9, f10, f19, f20, f22, f23, f24, f25, f27, f28, f29, f30]
  tables: [table06]
  table: table11
large_school:
  check: always_solved
  where: Section 4.2
  statement: With 500 fish FSSA finds the optimum of f16 in every run.
  experiments: [large_school]
twenty_fish:
  check: rank_total
  where: Section 4.1, Table 4
  statement: On the unimodal functions 20 fish do best in general (read as the lowest sum of ranks).
  tables: [table04]
  problems: *unimodal
  column: "20"
faithful_rivals:
  check: untestable
  where: Section 4.2
  statement: The rivals are implemented exactly as their references describe them.
  reason: The paper's code was not found. Table 6 shows which printed columns our implementations give.
