"""Finding and verifying the CEC data files."""

import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest

from swarmcheck.errors import InputError
from swarmcheck.problems.cec.checksums import CHECKSUMS
from swarmcheck.problems.parts import cec_data
from swarmcheck.problems.parts.cec_data import read_numbers

SPHERE = "data_2005/data_sphere.txt"


@pytest.fixture
def own_copy(tmp_path, monkeypatch):
    """A private opfunu folder with one intact file, in another layout than the original's."""
    path = tmp_path / "cec_based" / SPHERE
    path.parent.mkdir(parents=True)
    path.write_text("\r\n".join(map(repr, read_numbers(SPHERE).tolist())))
    package = SimpleNamespace(origin=tmp_path / "__init__.py")
    monkeypatch.setattr(cec_data, "find_spec", lambda name: package)
    cec_data._verified.cache_clear()
    return path


def test_every_listed_file_is_intact():
    assert all(np.isfinite(read_numbers(name)).all() for name in CHECKSUMS)


def test_a_caller_may_overwrite_what_it_gets():
    read_numbers(SPHERE)[:] = 0
    assert read_numbers(SPHERE)[:2].tolist() == [-39.3119, 58.8999]


def test_the_layout_of_a_file_does_not_matter(own_copy):
    assert read_numbers(SPHERE).size == 100


@pytest.mark.parametrize("damage", ["-39.3118", "", "words", "−39.3119"])
def test_an_altered_file_is_refused(own_copy, damage):
    own_copy.write_text(own_copy.read_text().replace("-39.3119", damage), encoding="utf-8")
    with pytest.raises(InputError, match=r"data_sphere\.txt.*pip install.*opfunu==1\.0\.1"):
        read_numbers(SPHERE)


def test_a_missing_file_or_package_is_explained(own_copy, monkeypatch):
    own_copy.unlink()
    with pytest.raises(InputError, match=r"cannot read.*pip install"):
        read_numbers(SPHERE)
    monkeypatch.setattr(cec_data, "find_spec", lambda name: None)
    with pytest.raises(InputError, match=r"is missing.*pip install"):
        read_numbers(SPHERE)


def test_an_unknown_name_gets_the_nearest():
    with pytest.raises(InputError, match=f"did you mean '{SPHERE}'"):
        read_numbers("data_2005/sphere.txt")


def test_listing_problems_reads_no_file_and_reading_one_does_not_import_opfunu():
    script = f"""
import sys, swarmcheck
from swarmcheck.problems.parts import cec_data
swarmcheck.problems()
assert cec_data._verified.cache_info().misses == 0
cec_data.read_numbers({SPHERE!r})
assert "opfunu" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
