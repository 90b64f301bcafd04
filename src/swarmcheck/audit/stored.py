"""The audits' runs, read back: those just made, and those of the committed reference."""

from collections.abc import Collection, Iterable
from pathlib import Path

import pandas as pd

from swarmcheck.study.layout import COMMITTED
from swarmcheck.study.store import read_runs


def reference_of(audit: str) -> Path:
    return COMMITTED.kept_audit_runs(audit)


def load(paths: Iterable[Path]) -> pd.DataFrame:
    frames = [read_runs(path).to_pandas() for path in paths]
    return pd.concat(frames, ignore_index=True).assign(source="run")


def beside_reference(runs: pd.DataFrame, audit: str, methods: Collection[str]) -> pd.DataFrame:
    """Add the reference's runs of those methods that have none, as far as they match in number."""
    missing = set(methods) - set(runs["method"])
    if not missing or not reference_of(audit).exists():
        return runs
    kept = load([reference_of(audit)]).assign(source="reference")
    count = "run" if audit == "bias" else "instance"
    kept = kept[kept["method"].isin(missing) & kept[count].isin(set(runs[count]))]
    return pd.concat([runs, kept], ignore_index=True)
