first: {check: lowest, where: Table 1, statement: Walk is first on P1., tables: [table01], problems: [P1]}
