"""A table as CSV, Markdown and LaTeX: ours in the paper's layout, then the comparison."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from swarmcheck.findings.document import Document, Sheet
from swarmcheck.findings.spreadsheet import guarded
from swarmcheck.render.latex import escape_latex
from swarmcheck.render.latex_table import longtables

if TYPE_CHECKING:
    import pandas as pd

Lines = list[list[str]]


def csv_text(columns: Sequence[str], rows: Iterable[Mapping[str, Any]]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, columns, lineterminator="\n")
    for row in [{name: name for name in columns}, *rows]:
        writer.writerow({name: guarded(field) for name, field in row.items()})
    return text.getvalue()


def frame_text(data: "pd.DataFrame") -> str:
    """A data frame as CSV, with its text guarded as in `csv_text`."""
    texts = data.select_dtypes(exclude=["number", "bool"])
    safe = data.copy()
    for name in texts:
        safe[name] = texts[name].map(guarded)
    return safe.rename(columns=guarded).to_csv(index=False, float_format="%.10g")


def as_csv(document: Document) -> str:
    """One rectangle: `shows` says whether a line holds ours, the printed values or the verdicts."""
    sheets = document["sheets"]
    leading = ["part", "shows"] if len(sheets) > 1 else ["shows"]
    columns = list(dict.fromkeys(leading + [name for s in sheets for name in s["header"]]))
    ours, comparison = [], []
    for sheet in sheets:
        part = {"part": sheet["title"]} if len(sheets) > 1 else {}
        for line in _ours(sheet):
            ours.append(part | {"shows": "ours"} | dict(zip(sheet["header"], line, strict=True)))
        for shows, line in _compared(sheet):
            if shows != "ours":
                named = dict(zip(sheet["header"], line, strict=True))
                comparison.append(part | {"shows": shows} | named)
    return csv_text(columns, ours + comparison)


def as_markdown(document: Document) -> str:
    heading = f"{document['paper'].upper()}, {document['title']}: {document['caption']}"
    blocks = [f"# {escape_markdown(heading)}", document["scale_note"]]
    for title, header, lines, _ in _parts(document):
        rows = [[escape_markdown(text) for text in line] for line in [header, *lines]]
        rows.insert(1, ["---"] * len(header))
        blocks += [f"## {escape_markdown(title)}"] if title else []
        blocks.append("\n".join(f"| {' | '.join(row)} |" for row in rows))
    if document["notes"]:
        notes = "\n".join(f"- {_escape_block(note)}" for note in document["notes"])
        blocks += ["## Notes", notes]
    return "\n\n".join(blocks) + "\n"


def as_latex(document: Document) -> str:
    heading = f"{document['paper'].upper()}, {document['title']}: {document['caption']}"
    text = [
        "% Needs the packages booktabs and longtable. No table is wider than 17 cm.",
        r"\begingroup\raggedright",
        rf"\noindent\textbf{{{escape_latex(heading)}}}\par",
        rf"\noindent {escape_latex(document['scale_note'])}\par",
    ]
    for title, header, lines, keys in _parts(document):
        for number, table in enumerate(longtables(header, lines, keys)):
            named = f"{title or document['title']}, further columns" if number else title
            if named:
                text.append(rf"\medskip\noindent\textit{{{escape_latex(named)}}}\par\nopagebreak")
            text.append(table)
    text += [rf"{{\footnotesize {escape_latex(note)}\par}}\smallskip" for note in document["notes"]]
    return "\n".join([*text, r"\endgroup"]) + "\n"


def _parts(document: Document) -> Iterator[tuple[str, list[str], Lines, int]]:
    """The title, header, lines and number of labelling columns of each."""
    for sheet in document["sheets"]:
        yield sheet["title"], sheet["header"], _ours(sheet), sheet["keys"]
    for sheet in document["sheets"]:
        keys, header = sheet["keys"], sheet["header"]
        lines = [[*line[:keys], shows, *line[keys:]] for shows, line in _compared(sheet)]
        if lines:
            title = ": ".join(filter(None, ["Comparison", sheet["title"]]))
            yield title, [*header[:keys], "", *header[keys:]], lines, keys + 1


def _ours(sheet: Sheet) -> Lines:
    return [[entry["ours"] for entry in row] for row in sheet["rows"]]


def _compared(sheet: Sheet) -> Iterator[tuple[str, list[str]]]:
    """Three lines for each row that the paper prints and we ran."""
    for row in sheet["rows"]:
        if any(entry["verdict"] not in ("", "quoted") for entry in row):
            labels, rest = [e["ours"] for e in row[: sheet["keys"]]], row[sheet["keys"] :]
            yield "ours", labels + [entry["ours"] for entry in rest]
            yield "printed", labels + [entry["printed"] for entry in rest]
            yield "verdict", labels + [entry["verdict"] for entry in rest]


def escape_markdown(text: str) -> str:
    return re.sub(r"([\\`*_|<>&$~#]|(?<=\])[(\[:])", r"\\\1", " ".join(text.split()))


def _escape_block(text: str) -> str:
    """Text at the start of a block could also open a list or draw a rule."""
    return re.sub(r"^(\d+(?=[.)]\s)|(?=[-+]))", r"\1\\", escape_markdown(text))
