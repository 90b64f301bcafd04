"""Replace the reference of each paper, and of the audits, by a full run or by its rejudging."""

import json
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from swarmcheck.audit.plan import AUDITS_WITH_RUNS
from swarmcheck.errors import InputError
from swarmcheck.study.config import Config
from swarmcheck.study.layout import AUDIT, REFERENCE, REJUDGED, Layout, reference_for
from swarmcheck.study.paper import Paper
from swarmcheck.workflow.audits import AUDITS, Audits
from swarmcheck.workflow.findings import merge_tables
from swarmcheck.workflow.kept import keep_audit_runs, keep_runs, kept_files
from swarmcheck.workflow.plan import load_plan
from swarmcheck.workflow.staleness import MISSING, Ledger

RESULTS, FIGURES = REFERENCE.results, REFERENCE.figures


def renew_reference(papers: list[Paper], config: Config) -> None:
    full = config.model_copy(update={"scale": "full"})
    ledger = Ledger(load_plan(full.model_dump(mode="json")))
    renewed = False
    for name, paper in {**{paper.id: paper for paper in papers}, AUDIT: None}.items():
        others = "" if paper else _other_papers(papers)
        obstacle = others or _obstacle(ledger, name)
        rejudged = not others and not ledger.why(f"{name}_rejudge")
        old = reference_for(name, (paper or papers[0]).folder)
        if obstacle and not (rejudged and old.manifest(name).exists()):
            print(f"{name}: reference kept, as {obstacle}")
            continue
        with TemporaryDirectory(dir=RESULTS.parent) as aside:  # a failure leaves the old one whole
            new = REFERENCE._replace(root=Path(aside))
            _copy_findings(REJUDGED if obstacle else full.layout, new, paper)
            _copy_runs(papers, paper, None if obstacle else full, old, new)
            remark = _copy_calibration(ledger, old, new, name) if paper else ""
            _swap(new, name)
        if not obstacle and full.layout.notebook(name).exists():
            _copy(full.layout.notebook(name), REFERENCE.notebook(name))
        print(f"{name}: reference replaced{' by its rejudging' * bool(obstacle)}{remark}")
        renewed = True
    if not renewed:
        raise InputError("no paper is complete at scale full; run `snakemake --cores all` first")
    merge_tables(RESULTS, sorted(path.parent.name for path in RESULTS.glob("*/cells.csv")))


def _obstacle(ledger: Ledger, name: str) -> str:
    """Why a job's outputs cannot enter the reference, if they cannot."""
    if not ledger.why(name):
        return ""
    job = ledger.first_cause(name)
    if (why := ledger.why(job.name)) == MISSING:
        return f"{next(path for path in job.outputs if not Path(path).exists())} is missing"
    return f"{job.outputs[0]} was made with other settings or code: {why}"


def _other_papers(papers: list[Paper]) -> str:
    if (kept := REFERENCE.manifest(AUDIT)).exists():
        covered = {paper.id for paper in papers}
        if others := sorted(set(json.loads(kept.read_bytes())["papers"]) - covered):
            return f"it also covers {', '.join(others)}; delete {kept.parent} to do without them"
    return ""


def _copy_findings(source: Layout, new: Layout, paper: Paper | None) -> None:
    owner, names = (paper.id, paper.declared.items) if paper else (AUDIT, AUDITS)

    def files(layout: Layout) -> list[Path]:
        summaries = layout.summaries(owner) if paper else [layout.manifest(owner)]
        return [
            *summaries,
            *(p for name in names for p in kept_files(layout, owner, name).values()),
        ]

    for path, place in zip(files(source), files(new), strict=True):
        _copy(path, place)


def _copy_runs(
    papers: list[Paper], paper: Paper | None, full: Config | None, old: Layout, new: Layout
) -> None:
    """Without a full run, the old ones stay."""
    if paper and full:
        keep_runs(paper, full, new.kept_runs(paper.id))
    elif paper:
        _copy(old.kept_runs(paper.id), new.kept_runs(paper.id))
    for audit in () if paper else AUDITS_WITH_RUNS:
        if full:
            keep_audit_runs(Audits(papers, full), audit, new.kept_audit_runs(audit))
        else:
            _copy(old.kept_audit_runs(audit), new.kept_audit_runs(audit))


def _copy_calibration(ledger: Ledger, old: Layout, new: Layout, paper: str) -> str:
    """It is no part of `all`, so the old one stays unless there is a current one."""
    is_current = not ledger.why(f"{paper}_calibration")
    source = (ledger.plan.layout if is_current else old).calibration_files(paper)
    for path, place in zip(source, new.calibration_files(paper), strict=True):
        if path.exists():
            _copy(path, place)
    if is_current or not source[0].exists():
        return ""
    return f"; its calibration is the old one, which {paper}_calibration would renew"


def _swap(new: Layout, name: str) -> None:
    for fresh, place in ((new.results, RESULTS), (new.figures, FIGURES)):
        (fresh / name).mkdir(parents=True, exist_ok=True)
        place.mkdir(parents=True, exist_ok=True)
        if (place / name).exists():
            shutil.move(place / name, fresh / "replaced.old")
        shutil.move(fresh / name, place / name)


def _copy(path: Path, place: Path) -> None:
    place.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(path, place)
