"""Naming methods, saying whose runs they are, and turning a table into rows."""

from typing import Any

import pandas as pd

NAMES = {"cma_es": "CMA-ES", "scipy_de": "SciPy DE", "ebowithcmar": "EBOwithCMAR"}
BORROWED = "* Not run now: these runs are those of the committed reference."
SMOKE = "Scale smoke: tiny budgets, for tests. These numbers mean nothing."


def marked(name: str, source: str) -> str:
    return f"{name} *" if source == "reference" else name


def notes_on_source(table: pd.DataFrame) -> list[str]:
    return [BORROWED] if (table["source"] == "reference").any() else []


def records(table: pd.DataFrame) -> list[dict[str, Any]]:
    """Rows for a CSV or JSON file: six digits, and None for what is missing."""
    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    return [
        {key: float(f"{v:.6g}") if isinstance(v, float) else v for key, v in row.items()}
        for row in rows
    ]
