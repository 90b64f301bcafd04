"""CEC 2020 F1-F10 in ten dimensions, as the organisers' C code of January 2020 computes them.

The data files carry the code's internal number of a function, not its number in the suite.
"""

import math
from collections.abc import Callable

import numpy as np

from swarmcheck.engine.arrays import Matrix, Vector
from swarmcheck.engine.jit import Function, accessor, inline
from swarmcheck.problems import multimodal
from swarmcheck.problems.benchmark import benchmark
from swarmcheck.problems.parts import cec_kernels as g
from swarmcheck.problems.parts.cec_data import read_numbers
from swarmcheck.problems.parts.cec_table import (
    FIRST,
    TERMS,
    Table,
    centre_row,
    compose,
    moved,
    rotated,
    row,
    shifted,
    table_at,
    tabulate,
)

DIM = 10
CHECKSUMS = {
    "data_2020/shift_data_1.txt": "63025ee9cf9cf02b",
    "data_2020/shift_data_2.txt": "b7ff49dfe5e26a20",
    "data_2020/shift_data_3.txt": "834d8596114c6f48",
    "data_2020/shift_data_4.txt": "b661300b6531d4ab",
    "data_2020/shift_data_6.txt": "decb204db9fb8b6d",
    "data_2020/shift_data_7.txt": "779efc02fa4c1a27",
    "data_2020/shift_data_16.txt": "8d0e07b966ae745d",
    "data_2020/shift_data_22.txt": "3d9c3bdb5f887e8d",
    "data_2020/shift_data_24.txt": "e6c4b59b06c55db8",
    "data_2020/shift_data_25.txt": "057a1e9d76be5511",
    "data_2020/M_1_D10.txt": "e2b759177fefab8a",
    "data_2020/M_2_D10.txt": "d416623dc3fc54da",
    "data_2020/M_3_D10.txt": "c068216f617d15d1",
    "data_2020/M_4_D10.txt": "3d4928122c0402e5",
    "data_2020/M_6_D10.txt": "43ff6e91aa66633c",
    "data_2020/M_7_D10.txt": "c068216f617d15d1",
    "data_2020/M_16_D10.txt": "c301f74205b63f29",
    "data_2020/M_22_D10.txt": "dba165090b254f2e",
    "data_2020/M_24_D10.txt": "5af2f30739bc9480",
    "data_2020/M_25_D10.txt": "5728c9663618ad1a",
    "data_2020/shuffle_data_4_D10.txt": "20549e8994355570",
    "data_2020/shuffle_data_6_D10.txt": "4d0d54b7476f9557",
    "data_2020/shuffle_data_16_D10.txt": "df2d42f3ca5be879",
}

# Each basic function scales its argument from ±100 to its own customary range.
SCHWEFEL, GRIEWANK, RASTRIGIN, ROSENBROCK = 10.0, 6.0, 0.0512, 0.02048
GRIEWANK_ROSENBROCK = HAPPY_CAT = HGBAT = 0.05

LUNACEK_S = 1 - 1 / (2 * math.sqrt(DIM + 20) - 8.2)
LUNACEK_GAP = 2.5 + math.sqrt((2.5**2 - 1) / LUNACEK_S)  # between its two funnels


def _centres(file: int) -> Matrix:
    return read_numbers(f"data_2020/shift_data_{file}.txt").reshape(-1, 100)[:, :DIM]


def _matrices(file: int) -> Matrix:
    return read_numbers(f"data_2020/M_{file}_D10.txt").reshape(-1, DIM, DIM)


def _plain(file: int) -> Vector:
    matrices = _matrices(file)
    return tabulate(_centres(file)[: len(matrices)], matrices)


def _shuffled(file: int, elliptic_size: int | None = None) -> Vector:
    """A hybrid permutes M y, which is to permute the rows of M."""
    order = read_numbers(f"data_2020/shuffle_data_{file}_D10.txt").astype(int) - 1
    return tabulate(_centres(file), _matrices(file)[:, order], elliptic_size)


def _five_dimensional(file: int) -> Vector:
    """The file's first 25 numbers as a 5 × 5 matrix, of which rows 4, 2 and 0 are used."""
    matrix = np.zeros((1, DIM, DIM))
    matrix[0, :3, :5] = _matrices(file).ravel()[:25].reshape(5, 5)[[4, 2, 0]]
    return tabulate(_centres(file), matrix)


def _member(
    formula: str, f_opt: float, file: int, data: Callable[[int], Vector] = _plain
) -> Callable[[Function], Function]:
    return benchmark(
        formula,
        box=(-100, 100),
        f_opt=f_opt,
        x_opt=lambda dim: _centres(file)[0],
        dims=(DIM,),
        data=lambda dim: data(file),
    )


@inline
def _rastrigin(table: Table, z: Vector) -> float:
    return multimodal.rastrigin(z, row(table, TERMS))  # padding adds 0


@accessor
def _block(z: Vector, start: int, size: int, scale: float) -> Vector:
    """The part of `z` that one function of a hybrid gets, scaled in place."""
    block = z[start : start + size]
    for i in range(size):
        block[i] *= scale
    return block


@_member("Shifted and rotated bent cigar", 100, file=1)
def cec2020_f01(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    return 100 + g.cigar(table, moved(table, 0, 1.0), DIM)


@_member("Shifted and rotated Schwefel", 1100, file=2)
def cec2020_f02(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    return 1100 + g.schwefel(table, moved(table, 0, SCHWEFEL), DIM)


@_member("Shifted and rotated Lunacek bi-Rastrigin", 700, file=3)
def cec2020_f03(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    t, centre = shifted(table, 0, 0.2), row(table, centre_row(table, 0))
    near = far = 0.0
    for i in range(DIM):
        t[i] = -t[i] if centre[i] < 0 else t[i]
        near += t[i] ** 2
        far += (t[i] + LUNACEK_GAP) ** 2
    waves = g.cosine_sum(table, rotated(table, 0, t, FIRST), DIM)
    return 700 + (min(near, DIM + LUNACEK_S * far) + 10 * (DIM - waves))


@_member("Shifted and rotated expanded Griewank-Rosenbrock", 1900, file=7)
def cec2020_f04(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    return 1900 + g.griewank_rosenbrock(table, moved(table, 0, GRIEWANK_ROSENBROCK), DIM)


@_member("Hybrid of Schwefel, Rastrigin and elliptic", 1700, 4, lambda file: _shuffled(file, 4))
def cec2020_f05(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    z = moved(table, 0, 1.0)
    return 1700 + (
        g.schwefel(table, _block(z, 0, 3, SCHWEFEL), 3)
        + _rastrigin(table, _block(z, 3, 3, RASTRIGIN))
        + g.elliptic(table, _block(z, 6, 4, 1.0), 4)
    )


@_member("Hybrid of Schaffer F6, HGBat, Rosenbrock and Schwefel", 1600, 16, _shuffled)
def cec2020_f06(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    z = moved(table, 0, 1.0)
    return 1600 + (
        g.schaffer_f6(table, _block(z, 0, 2, 1.0), 2)
        + g.hgbat(table, _block(z, 2, 2, HGBAT), 2)
        + g.rosenbrock(table, _block(z, 4, 3, ROSENBROCK), 3)
        + g.schwefel(table, _block(z, 7, 3, SCHWEFEL), 3)
    )


@_member("Hybrid of HGBat and Schwefel in four of the coordinates", 1600, 16, _five_dimensional)
def cec2020_f06_wfs(x: Vector, data: Vector) -> float:
    """F6 as the suite's Windows binary computes it, which the WFS paper's runs called.

    That binary fixes the dimension at 5. It also adds Schaffer F6 of a number that it never sets:
    a constant in [0, 1), taken as 0 here.
    """
    table = table_at(x, data)
    z = moved(table, 0, 1.0)
    return 1600 + (
        g.hgbat(table, _block(z, 0, 1, HGBAT), 1) + g.schwefel(table, _block(z, 1, 2, SCHWEFEL), 2)
    )


@_member(
    "Hybrid of Schaffer F6, HGBat, Rosenbrock, Schwefel and elliptic",
    2100,
    6,
    lambda file: _shuffled(file, 3),
)
def cec2020_f07(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    z = moved(table, 0, 1.0)
    return 2100 + (
        g.schaffer_f6(table, _block(z, 0, 1, 1.0), 1)
        + g.hgbat(table, _block(z, 1, 2, HGBAT), 2)
        + g.rosenbrock(table, _block(z, 3, 2, ROSENBROCK), 2)
        + g.schwefel(table, _block(z, 5, 2, SCHWEFEL), 2)
        + g.elliptic(table, _block(z, 7, 3, 1.0), 3)
    )


@_member("Composition of Rastrigin, Griewank and Schwefel", 2200, file=22)
def cec2020_f08(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        _rastrigin(table, moved(table, 0, RASTRIGIN)),
        10 * g.griewank(table, moved(table, 1, GRIEWANK), DIM),
        g.schwefel(table, moved(table, 2, SCHWEFEL), DIM),
    )
    return 2200 + compose(table, values, (10, 20, 30))


@_member("Composition of Ackley, elliptic, Griewank and Rastrigin", 2400, file=24)
def cec2020_f09(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        10 * g.ackley(table, moved(table, 0, 1.0), DIM),
        1e-6 * g.elliptic(table, moved(table, 1, 1.0), DIM),
        10 * g.griewank(table, moved(table, 2, GRIEWANK), DIM),
        _rastrigin(table, moved(table, 3, RASTRIGIN)),
    )
    return 2400 + compose(table, values, (10, 20, 30, 40))


@_member("Composition of Rastrigin, HappyCat, Ackley, discus and Rosenbrock", 2500, file=25)
def cec2020_f10(x: Vector, data: Vector) -> float:
    table = table_at(x, data)
    values = (
        10 * _rastrigin(table, moved(table, 0, RASTRIGIN)),
        g.happy_cat(table, moved(table, 1, HAPPY_CAT), DIM),
        10 * g.ackley(table, moved(table, 2, 1.0), DIM),
        1e-6 * g.discus(table, moved(table, 3, 1.0), DIM),
        g.rosenbrock(table, moved(table, 4, ROSENBROCK), DIM),
    )
    return 2500 + compose(table, values, (10, 20, 30, 40, 50))
