"""A printed design against its problem's bounds, constraints and cost."""

from collections.abc import Iterator, Sequence

import numpy as np

from swarmcheck.analysis.designs import assess
from swarmcheck.audit.arithmetic.digits import Number, shown
from swarmcheck.audit.arithmetic.findings import (
    Change,
    Finding,
    finding,
    listed,
    named,
    relative_gap,
)
from swarmcheck.audit.arithmetic.inequalities import beyond_optimum
from swarmcheck.audit.arithmetic.ranks import scores_of
from swarmcheck.audit.arithmetic.sample import Sample
from swarmcheck.engine.arrays import Vector
from swarmcheck.engine.problem import Problem
from swarmcheck.study.paper import Case

SOLVER_TOLERANCE = 1e-6  # solvers commonly accept a violation this small
CURVATURE = 1.1  # the cost is nearly linear within the rounding; this covers the rest


def check_design(
    sample: Sample,
    design: Sequence[Number],
    case: Case,
    variants: Sequence[Case] = (),
    rivals: Sequence[Sample] = (),
    quoted: bool = False,
) -> Iterator[Finding]:
    """`sample` holds the claimed costs, and `variants` are other forms of the problem."""
    problem, claim = case.problem, sample.get("best")
    outside = [
        (number, f"{number.cell.column} = {number} is outside [{low:g}, {high:g}]")
        for number, (low, high) in zip(design, problem.bounds, strict=True)
        if not number.meets(low, high)
    ]
    x = np.array([number.value for number in design])
    radius = np.array([number.reach for number in design])
    cost, slack = _cost(problem, x, radius)
    sign = -1 if sample.maximised else 1
    costs_as_claimed = claim is not None and claim.meets(sign * cost - slack, sign * cost + slack)
    # Outside the bounds the constraints mean little, unless the cost confirms the design.
    violated = _violated(problem, x, radius) if costs_as_claimed or not outside else []
    lead = _false_lead(sample, rivals)
    if outside:
        numbers = [number for number, _ in outside]
        check, message = "infeasible", f"{sample}: {listed(text for _, text in outside)}."
        if quoted and costs_as_claimed and not violated and problem.constraint_count:
            check, numbers = "other_problem", [*numbers, *filter(None, [claim])]
            message += (
                " The design meets the constraints and costs what is claimed, so it solves the "
                "problem with wider bounds, and its cost cannot be compared with the others."
            )
        gap = max(
            min(relative_gap(number.value, bound) for bound in bounds)
            for number, bounds in zip(design, problem.bounds, strict=True)
            if not number.meets(*bounds)
        )
        change = lead if costs_as_claimed else None
        yield finding(check, numbers, message, costs_as_claimed, gap=gap, change=change)
    elif violated:
        message = f"{sample}: the design violates {listed(violated)}, more than its digits explain."
        for variant in variants:
            if claim and _solves(variant, claim, x, radius):
                message += f" It is feasible and optimal for another problem: {variant.title}."
                break
        # No feasible design has a cost beyond the optimum, so such a claim is a second witness.
        confirmed = claim and any(claim.cell in found.cells for found in beyond_optimum(sample))
        gap = assess(problem, x, radius).unavoidable
        change = lead if confirmed or costs_as_claimed else None
        yield finding("infeasible", design, message, bool(confirmed), gap=gap, change=change)
    if claim and not costs_as_claimed and np.isfinite(cost) and not outside:
        message = (
            f"{sample}: the design costs {shown(sign * cost, claim)}, give or take {slack:.2g} "
            f"for its rounding, and not {named(claim)}."
        )
        if violated and case.f_opt is not None and cost < sign * claim.value < case.f_opt:
            message += " The claim lies between that and the optimum, as a penalised value does."
        yield finding("cost", [claim, *design], message, gap=relative_gap(claim.value, sign * cost))


def _false_lead(sample: Sample, rivals: Sequence[Sample]) -> Change | None:
    """What is lost if this design does not count."""
    costs = scores_of([*rivals, sample], "best")
    own = costs.get(sample.column)
    behind = [method for method, cost in costs.items() if own and own.high < cost.low]
    if not behind:
        return None
    said = f"The lead of {sample.column} over {listed(behind, 3)} rests on this design."
    return Change(said, (sample.column,))


def _cost(problem: Problem, x: Vector, radius: Vector) -> tuple[float, float]:
    """At the printed design, and how far from that it can be at one with the same digits."""
    cost = problem.cost(x)
    changes = [max(abs(problem.cost(x + s * h) - cost) for s in (-1, 1)) for h in np.diag(radius)]
    return cost, CURVATURE * sum(changes) + problem.noise


def _violated(problem: Problem, x: Vector, radius: Vector) -> list[str]:
    """None if any design with these digits is feasible; otherwise the largest first."""
    if not problem.constraint_count or assess(problem, x, radius).unavoidable <= SOLVER_TOLERANCE:
        return []
    g = problem.constraints(x)
    return [f"g{i + 1} by {100 * g[i]:.3g}%" for i in np.argsort(-g) if g[i] > SOLVER_TOLERANCE]


def _solves(variant: Case, claim: Number, x: Vector, radius: Vector) -> bool:
    optimum = variant.f_opt
    if optimum is None or variant.dim != x.size or _violated(variant.problem, x, radius):
        return False
    return abs(claim.value - optimum) <= claim.high - claim.low + SOLVER_TOLERANCE * abs(optimum)
