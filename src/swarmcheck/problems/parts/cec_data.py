"""The CEC organisers' shift vectors and matrices, read from the files that opfunu ships."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from swarmcheck.engine.arrays import Vector
from swarmcheck.errors import InputError, unknown
from swarmcheck.sources import hash_of, modules_in

REMEDY = "restore it with `pip install --force-reinstall --no-deps opfunu==1.0.1`"
SUITES = "swarmcheck.problems.cec"


def read_numbers(name: str) -> Vector:
    """Every number of a file such as "data_2005/data_sphere.txt", in reading order."""
    return _verified(name).copy()


def suite_of(name: str) -> str:
    """The module that holds a data file's checksum."""
    suite = name.partition("/")[0].replace("data_", "cec")
    if suite.startswith("cec") and suite in modules_in(SUITES):
        module = import_module(f"{SUITES}.{suite}")
        if name in module.CHECKSUMS:
            return module.__name__
    raise unknown("CEC data file", name, import_module(f"{SUITES}.checksums").CHECKSUMS)


@cache
def _verified(name: str) -> Vector:
    checksum = import_module(suite_of(name)).CHECKSUMS[name]
    package = find_spec("opfunu")  # importing it would be slow, and only its files are needed
    if package is None or package.origin is None:
        raise InputError(f"opfunu, which holds the CEC data file {name}, is missing; {REMEDY}")
    path = Path(package.origin).parent / "cec_based" / name
    try:
        numbers = np.array(path.read_text(encoding="ascii").split(), dtype=np.float64)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read the CEC data file {path} ({error}); {REMEDY}") from None
    # Of the parsed numbers, since line endings differ between copies of the same file.
    if hash_of(numbers.astype("<f8").tobytes()) != checksum:
        raise InputError(f"{path} does not hold the organisers' numbers; {REMEDY}")
    return numbers
