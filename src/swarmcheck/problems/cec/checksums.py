"""The data files of all suites. No run depends on this list, so a new suite reruns nothing."""

from importlib import import_module

from swarmcheck.sources import modules_in

CHECKSUMS: dict[str, str] = {
    name: checksum
    for suite in modules_in(__package__)
    if suite.startswith("cec")
    for name, checksum in import_module(f"{__package__}.{suite}").CHECKSUMS.items()
}
