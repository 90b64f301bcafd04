format_version: 1
title: A walk in a box
citation: Invented for the tests
algorithm: Walk
runs: 10
algorithms:
  Walk: {method: "walk.py:search", readings: {printed: {options: {step: 0.5}, evidence: Invented.}}}
  Blind: {method: "walk.py:blind", readings: {printed: {evidence: Invented.}}}
problems:
  P1: {function: sphere, dim: 2, box: [-5, 5], target: 0.1}
  P2: {function: sphere, dim: 3, box: [-5, 5], shift: 1}
experiments:
  main: {budget: {evaluations: 40}}
items:
  table01: {kind: summary, caption: Results, experiments: [main]}
  fig01: {kind: convergence, caption: Curves, experiments: [main], problems: [P1]}
