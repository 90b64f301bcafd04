"""The composition functions f21-f28 of CEC 2013, as the organisers' C code computes them."""

from collections.abc import Callable

from swarmcheck.engine.arrays import Matrix, Vector
from swarmcheck.engine.jit import Function
from swarmcheck.problems.benchmark import benchmark
from swarmcheck.problems.parts import cec2013_components as g
from swarmcheck.problems.parts.cec_data import read_numbers
from swarmcheck.problems.parts.cec_table import compose, table_at, tabulate

MATRICES_USED = 5
CHECKSUMS = {
    "data_2013/shift_data.txt": "cd1416a5886b1bdf",
    "data_2013/M_D2.txt": "8de0133c17b8fd64",
    "data_2013/M_D5.txt": "6c17614806d3edbd",
    "data_2013/M_D10.txt": "ad49f4ecca255ab9",
    "data_2013/M_D30.txt": "f569e1be86c1b602",
    "data_2013/M_D50.txt": "56df1fed4d4d24be",
}


def _centres(dim: int) -> Matrix:
    # The code reads the file as one stream, not by its rows of 100.
    return read_numbers("data_2013/shift_data.txt")[: MATRICES_USED * dim].reshape(-1, dim)


def _data(dim: int) -> Vector:
    matrices = read_numbers(f"data_2013/M_D{dim}.txt").reshape(-1, dim, dim)
    return tabulate(_centres(dim), matrices[:MATRICES_USED])


def _composition(of: str, f_opt: float) -> Callable[[Function], Function]:
    return benchmark(
        f"Composition of {of}",
        box=(-100, 100),
        f_opt=f_opt,
        x_opt=lambda dim: _centres(dim)[0],
        dims=(30, 2, 5, 10, 50),
        data=_data,
    )


@_composition("Rosenbrock, different powers, cigar, discus and sphere", 700)
def cec2013_f21(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        g.rosenbrock(table, 0),
        1e-6 * g.different_powers(table, 1),
        1e-26 * g.cigar(table, 2),
        1e-6 * g.discus(table, 3),
        0.1 * g.sphere(table, 4),
    )
    return 700 + compose(table, values, (10, 20, 30, 40, 50))


@_composition("three unrotated Schwefel functions", 800)
def cec2013_f22(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        g.unrotated_schwefel(table, 0),
        g.unrotated_schwefel(table, 1),
        g.unrotated_schwefel(table, 2),
    )
    return 800 + compose(table, values, (20, 20, 20))


@_composition("three rotated Schwefel functions", 900)
def cec2013_f23(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = g.schwefel(table, 0), g.schwefel(table, 1), g.schwefel(table, 2)
    return 900 + compose(table, values, (20, 20, 20))


@_composition("Schwefel, Rastrigin and Weierstrass, of equal widths", 1000)
def cec2013_f24(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = 0.25 * g.schwefel(table, 0), g.rastrigin(table, 1), 2.5 * g.weierstrass(table, 2)
    return 1000 + compose(table, values, (20, 20, 20))


@_composition("Schwefel, Rastrigin and Weierstrass, of unequal widths", 1100)
def cec2013_f25(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = 0.25 * g.schwefel(table, 0), g.rastrigin(table, 1), 2.5 * g.weierstrass(table, 2)
    return 1100 + compose(table, values, (10, 30, 50))


@_composition("Schwefel, Rastrigin, elliptic, Weierstrass and Griewank", 1200)
def cec2013_f26(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        0.25 * g.schwefel(table, 0),
        g.rastrigin(table, 1),
        1e-7 * g.elliptic(table, 2),
        2.5 * g.weierstrass(table, 3),
        10 * g.griewank(table, 4),
    )
    return 1200 + compose(table, values, (10, 10, 10, 10, 10))


@_composition("Griewank, Rastrigin, Schwefel, Weierstrass and sphere", 1300)
def cec2013_f27(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        100 * g.griewank(table, 0),
        10 * g.rastrigin(table, 1),
        2.5 * g.schwefel(table, 2),
        25 * g.weierstrass(table, 3),
        0.1 * g.sphere(table, 4),
    )
    return 1300 + compose(table, values, (10, 10, 10, 20, 20))


@_composition("Griewank-Rosenbrock, Schaffer F7, Schwefel, Schaffer F6 and sphere", 1400)
def cec2013_f28(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        2.5 * g.griewank_rosenbrock(table, 0),
        2.5e-3 * g.schaffer_f7(table, 1),
        2.5 * g.schwefel(table, 2),
        5e-4 * g.schaffer_f6(table, 3),
        0.1 * g.sphere(table, 4),
    )
    return 1400 + compose(table, values, (10, 20, 30, 40, 50))
