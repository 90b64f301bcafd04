"""The results on which the verdicts are calibrated, chosen by their names and costs alone."""

from functools import cache

from swarmcheck.engine.seeds import derive_seed
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import LEAST_FULL_RUNS, ROUGH_POPULATION, Sweep, sweeps_of

ALLOWANCE = 6e9  # coordinates evaluated for one paper, which takes two or three minutes
LARGEST_SHARE = 0.15


@cache
def sampled(paper: Paper) -> list[tuple[Sweep, str, str]]:
    """Sweeps with an algorithm and a reading: in a shuffled order, each that is still affordable.

    Experiments with their own number of runs are left out, since they are never judged.
    """
    judged = [name for name, each in paper.experiments.items() if not each.runs]
    runs, candidates = paper.declared.runs + LEAST_FULL_RUNS, []
    for sweep in sweeps_of(paper, judged):
        for entrant in sweep.task(Config())["entrants"]:
            names = entrant["algorithm"], entrant["reading"]
            place = derive_seed(0, paper.id, sweep.experiment, sweep.case.label, *names)
            budget = entrant["max_evals"] or ROUGH_POPULATION * (entrant["max_iterations"] or 0)
            candidates.append((place, budget * sweep.case.dim * runs, (sweep, *names)))
    chosen, left = [], ALLOWANCE
    for _, work, result in sorted(candidates, key=lambda each: each[0]):
        if work <= min(left, LARGEST_SHARE * ALLOWANCE):
            chosen.append(result)
            left -= work
    return chosen
