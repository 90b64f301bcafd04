"""The command that builds a target, as this reader would type it."""

import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from swarmcheck.home import HOME, IS_CHECKOUT, OUR_PAPERS
from swarmcheck.study.config import Config


def command_for(target: str, config: Config, settings: Mapping[str, Any] | None = None) -> str:
    """To be run in the folder that holds results/. `settings` are those that it was built with."""
    config, usual = config.model_copy(update=settings), Config()
    names = ["seed", "quick_runs"] if config.scale == "quick" else ["seed"]
    changed = {n: getattr(config, n) for n in names if getattr(config, n) != getattr(usual, n)}
    papers = {} if config.papers.resolve() == OUR_PAPERS.resolve() else {"papers": config.papers}
    if IS_CHECKOUT and Path.cwd() == HOME.resolve():
        words = ["snakemake", "--cores", "all", target]
        scale = {} if config.scale == usual.scale else {"scale": config.scale}
        changed = {**scale, **changed, **papers}
    else:
        words = ["swarmcheck", "run", target, "--scale", config.scale]
        words += ["--papers", str(config.papers)] if papers else []
    if changed:
        words += ["--config", *(f"{name}={value}" for name, value in changed.items())]
    return shlex.join(words)
