"""The stored runs, for a notebook."""

import os
from pathlib import Path

from swarmcheck.analysis.context import Context
from swarmcheck.study.config import Config
from swarmcheck.study.layout import Layout
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Selection


def open_config(*runs: str) -> Config:
    """The workflow says which scale. Opened by hand in a checkout, a notebook takes the full runs
    if there are any in the folder `runs`, and else the quick ones."""
    if "SWARMCHECK_CONFIG" in os.environ:
        return Config.model_validate_json(os.environ["SWARMCHECK_CONFIG"])
    if Path.cwd().name == "notebooks":
        os.chdir("..")
    return Config(scale="full" if Layout("full").results.joinpath(*runs).exists() else "quick")


def open_paper(paper: str, *experiments: str, item: str = "") -> Context:
    """A paper's runs, and the printed cells of `item`."""
    config = open_config("runs", paper)
    selection = Selection(experiments=list(experiments))
    return Context(Paper(config.folder_of(paper)), config, item, selection)
