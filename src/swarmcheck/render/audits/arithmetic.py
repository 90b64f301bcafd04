"""Write the arithmetic audit, which has no figure."""

from swarmcheck.findings.audits.arithmetic import conclude
from swarmcheck.render.audits.page import write_files
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper


def write(papers: list[Paper], config: Config) -> None:
    write_files(conclude(papers), config)
