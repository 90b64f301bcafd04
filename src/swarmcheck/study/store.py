"""Runs on disk: a Parquet file per experiment and problem, a row per run."""

import json
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from swarmcheck.errors import InputError
from swarmcheck.files import replacing

FORMAT_VERSION = 1
METADATA_KEY, CLOSING_KEY = b"swarmcheck", b"swarmcheck.closing"

RUNS = pa.schema(
    [
        ("paper", pa.string()),
        ("experiment", pa.string()),
        ("problem", pa.string()),
        ("algorithm", pa.string()),
        ("reading", pa.string()),
        ("run", pa.int32()),
        ("seed", pa.int64()),
        ("value", pa.float64()),
        ("point", pa.list_(pa.float64())),
        ("evaluations", pa.int64()),
        ("iterations", pa.int64()),
        ("cpu_seconds", pa.float64()),
        ("evaluations_to_target", pa.int64()),
        ("feasible_cost", pa.float64()),
        ("feasible_point", pa.list_(pa.float64())),
        ("history_evaluations", pa.list_(pa.int64())),
        ("history_iterations", pa.list_(pa.int64())),
        ("history_values", pa.list_(pa.float64())),
    ]
)


def write_runs(
    path: Path,
    tables: Iterable[pa.Table],
    schema: pa.Schema,
    *,
    closing: Callable[[], dict[str, Any]] = dict,
    **facts: Any,
) -> None:
    """Write tables as they come, so that only one is in memory.

    `facts` go into the metadata, and so do those that `closing` gives after the last table.
    """
    metadata = json.dumps({"format_version": FORMAT_VERSION, **facts})
    schema = schema.with_metadata({METADATA_KEY: metadata})
    with replacing(path) as partial, pq.ParquetWriter(partial, schema, compression="zstd") as file:
        for table in tables:
            file.write_table(table)
        file.add_key_value_metadata({CLOSING_KEY: json.dumps(closing())})


def read_facts(path: Path) -> dict[str, Any]:
    """A run file's metadata, once it is known to be a file that this version can read."""
    try:
        metadata = pq.read_metadata(path).metadata
        facts = json.loads(metadata[METADATA_KEY]) | json.loads(metadata.get(CLOSING_KEY, "{}"))
    except FileNotFoundError:
        raise InputError(f"{path} does not exist; run the workflow first") from None
    except (OSError, pa.ArrowException, KeyError, TypeError, ValueError) as error:
        raise _damaged(path, error) from None
    if facts["format_version"] > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {facts['format_version']}, but this swarmcheck reads up "
            f"to {FORMAT_VERSION}; upgrade swarmcheck"
        )
    return facts


def read_runs(path: Path, columns: Sequence[str] | None = None) -> pa.Table:
    read_facts(path)
    try:
        return pq.ParquetFile(path).read(columns)
    except (OSError, pa.ArrowException) as error:
        raise _damaged(path, error) from None


def _damaged(path: Path, error: Exception) -> InputError:
    return InputError(f"{path} is not a whole run file ({error}); delete it and run again")
