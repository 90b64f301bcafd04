"""Every table and figure of the papers in config/papers, each under a rule of its own."""

from pathlib import Path

from swarmcheck.render.report import OVERVIEW
from swarmcheck.workflow.driver import Driver


configfile: Path(workflow.basedir, "config", "config.yaml")


report: OVERVIEW


driver = Driver(workflow, config)
plan, layout = driver.plan, driver.plan.layout


onstart:
    driver.start()


onsuccess:
    driver.finish()


onerror:
    driver.finish()


include: "rules/runs.smk"
include: "rules/findings.smk"


rule all:
    """Every paper, the audits, cells.csv, claims.csv and the report."""
    default_target: True
    # The report may exist for part of the work, so this names the whole, and has no output.
    input:
        plan.jobs["report_pages"].inputs,
        plan.jobs["report_pages"].outputs,


rule calibration:
    """Measure how often the verdicts err. It makes spare runs."""
    input:
        [layout.calibration(paper) for paper in plan.papers],
