"""What we ask of Snakemake."""

from dataclasses import fields
from inspect import getsource
from types import SimpleNamespace

import pytest
from papers import snakemake, write_toy
from snakemake import api  # noqa: F401 (its other modules can be imported only after this)
from snakemake.exceptions import WorkflowError
from snakemake.rules import Rule
from snakemake.scheduling.job_scheduler import JobScheduler
from snakemake.settings.types import DAGSettings, ExecutionSettings
from snakemake.workflow import DAG

from swarmcheck.workflow.driver import Driver


@pytest.mark.parametrize(
    ("owner", "name"), [(DAGSettings, "rerun_triggers"), (ExecutionSettings, "use_threads")]
)
def test_the_settings_that_we_change_exist(owner, name):
    assert name in [field.name for field in fields(owner)]


@pytest.mark.parametrize(
    ("owner", "name"),
    [(JobScheduler, "job_rate_limiter"), (DAG, "forcefiles"), (Rule, "docstring")],
)
def test_the_attributes_that_we_change_exist(owner, name):
    assert f"self.{name} =" in getsource(owner.__init__)


def test_a_lost_attribute_stops_the_workflow(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    workflow = SimpleNamespace(local_exec=True, scheduler=SimpleNamespace())
    with pytest.raises(WorkflowError, match="has no job_rate_limiter"):
        Driver(workflow, {"papers": write_toy(tmp_path)}).start()


def test_lint_has_no_remark(tmp_path):
    write_toy(tmp_path)
    assert "in a good condition" in snakemake(tmp_path, "--lint", papers="papers")
