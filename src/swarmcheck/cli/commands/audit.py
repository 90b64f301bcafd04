"""Test an algorithm for bias, and enter it in the BBOB contest.

METHOD is an id of `swarmcheck list methods`, or your own as file.py:function:

    def search(f, bounds, budget, rng, population=30):
        ...  # call f(x) with x inside bounds, an array of (low, high); we count and keep the best

The rivals' runs are those of the committed reference, so only METHOD runs: 13 million
evaluations at scale full, and 3.5 million at scale quick.

    swarmcheck audit wso
    swarmcheck audit mine.py:search --option population=50 --scale quick
"""

import argparse
import json
import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from swarmcheck.errors import InputError
from swarmcheck.study.layout import method_audit_folder

AUDITS = ("bias", "bbob")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("method", metavar="METHOD", help="an id, or file.py:function")
    parser.add_argument(
        "-o",
        "--option",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="an option of the method; may be repeated",
    )
    parser.add_argument("--only", choices=AUDITS, help="one of the two audits")
    parser.add_argument(
        "--scale",
        choices=("full", "quick", "smoke"),
        default="full",
        help="quick makes the first runs of full; smoke only shows that it runs (default: full)",
    )
    parser.add_argument("--seed", type=int, default=1, help="base of all seeds (default: 1)")
    parser.add_argument("--cores", default="all", help="processes to use (default: all)")
    parser.add_argument(
        "--out",
        type=Path,
        metavar="FOLDER",
        help="for tables, figures and runs (default: results/audit/<method>)",
    )
    parser.add_argument("--json", action="store_true", help="print the findings as JSON")


def main(arguments: argparse.Namespace) -> int:
    from swarmcheck.render.audits.summary import summary
    from swarmcheck.study.config import Config
    from swarmcheck.study.schema import parse
    from swarmcheck.workflow.method_audit import audit_method, contender_for

    config = parse(Config, {"scale": arguments.scale, "seed": arguments.seed})
    cores = _cores(arguments.cores)
    contender = contender_for(arguments.method, dict(map(_option, arguments.option)))
    name = contender["name"]
    out = arguments.out or method_audit_folder(re.sub(r"\W+", "_", name).strip("_")[:100])
    audits = [arguments.only] if arguments.only else AUDITS
    found = {audit: audit_method(audit, contender, config, out, cores) for audit in audits}
    lines = summary(name, found, config.scale)
    if arguments.json:
        facts = {"method": name, "options": contender["options"], "scale": config.scale}
        facts_of_run = {"seed": config.seed, "out": str(out), "summary": "\n".join(lines)}
        print(json.dumps({**facts, **facts_of_run, **found}, indent=2))
    else:
        print("\n".join([*lines, "", f"Tables, figures and runs are in {out}{os.sep}"]))
    return 0


def _option(text: str) -> tuple[str, Any]:
    """Its value is a number, true, false or other JSON if it reads as such, and else text."""
    name, equals, value = text.partition("=")
    if not equals or not name.isidentifier():
        raise InputError(f"--option takes NAME=VALUE, not {text!r}")
    if value.lower() in ("true", "false"):
        return name, value.lower() == "true"
    for read in (json.loads, float):
        with suppress(ValueError):
            return name, read(value)
    return name, value


def _cores(text: str) -> int:
    if text == "all":
        return os.cpu_count() or 1
    if not text.isdecimal() or not int(text):
        raise InputError(f"--cores takes a whole number from 1 up, or all, not {text!r}")
    return int(text)
