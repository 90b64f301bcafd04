// The filter, the keys and the dialog of a paper's page. Text is only ever set as text.

const { cells, shared } = JSON.parse(document.getElementById("evidence").textContent);
const dialog = document.getElementById("detail");
const filter = document.getElementById("filter");

function element(name, className, ...children) {
  const node = document.createElement(name);
  node.className = className;
  node.append(...children);
  return node;
}

function describeRuns(plot, picture) {
  const runs = plot.x.map(Number), zeros = runs.filter((x) => x === 0).length;
  const [low, high] = [runs[0], runs.at(-1)].map((x) => spell(x, runs.at(-1) - runs[0] > 0.01 * Math.abs(runs[0]) ? 3 : 7));
  let text = low === high ? `${runs.length} runs, all at ${low}` : `${runs.length} runs, from ${low} to ${high}`;
  if (zeros && zeros < runs.length) text += `; ${zeros} at exactly 0`;
  const band = picture.querySelector(".digits") ? " The band is what the printed digits allow." : "";
  return `${text}. Each dot is one run.${band}`;
}

function runsOf(cell, width) {
  if (cell.plot === undefined) return [];
  const plot = shared[cell.plot];
  if (!plot.x.length) return [element("p", "quiet", "None of our runs reached the target.")];
  const picture = drawRuns(plot, shared[cell.mark] ?? {}, cell.key[2] === "success_rate", width);
  return [picture, element("p", "quiet", describeRuns(plot, picture))];
}

function factsOf(td, cell) {
  const setup = shared[cell.setup] ?? {};
  const reading = setup.reading && [element("b", "", `${setup.algorithm}, ${setup.reading}. `), shared[setup.evidence]];
  const link = element("a", "", `#${td.id}`);
  link.href = `#${td.id}`;
  const derived = cell.plot === undefined && td.querySelector("b") && "Ours is a derived value or a single design, so it has no distribution of its own.";
  const facts = [
    ...(cell.grounds ?? []).map((ground) => shared[ground]),
    ["Runs", derived],
    ...(cell.findings ?? []).map((finding) => ["⚑ Arithmetic", shared[finding]]),
    ["As printed", shared[cell.note]],
    ["Source", cell.borrowed && "The printed value is from another table, and is counted there."],
    ["Reading", reading],
    ["Options", shared[setup.options]],
    ["Budget", setup.budget],
    ["Problem", shared[setup.assumed]],
    ["Regenerate", td.closest(".item").querySelector(".files code").cloneNode(true)],
    ["Link", link],
  ];
  const pairs = facts.filter(([, value]) => value);
  return element("dl", "legend", ...pairs.flatMap(([name, value]) => [element("dt", "", name), element("dd", "", ...[value].flat())]));
}

function showCell(td, opener = td.firstChild) {
  const cell = cells[td.id], verdict = td.classList[1];
  const meaning = document.getElementById(`meaning-${verdict}`);
  const body = document.getElementById("detail-body");
  const title = `${td.closest(".item").dataset.title}: ${cell.key.join(", ").replaceAll("_", " ")}`;
  document.getElementById("detail-title").textContent = title;
  const figure = (name, ...value) => element("div", "", element("small", "", name), element("b", "", ...value));
  opener.focus({ preventScroll: true }); // closing the dialog returns here
  if (!dialog.open) dialog.showModal();
  body.replaceChildren(
    element("div", "versus",
      figure("Ours", td.querySelector("b")?.textContent ?? "not run"),
      figure("Printed", td.querySelector("i").textContent.slice(1, -1)),
      figure("Verdict", meaning.previousElementSibling.firstChild.cloneNode(true))),
    element("p", "quiet", meaning.textContent),
    ...runsOf(cell, body.clientWidth),
    factsOf(td, cell),
  );
}

// Each table is one stop of the Tab key; the arrow keys move within it.
function setTabStops() {
  for (const table of document.querySelectorAll(".item table")) {
    const buttons = [...table.querySelectorAll("button")];
    const first = buttons.find((button) => !button.closest("[hidden], .dimmed"));
    for (const button of buttons) button.tabIndex = button === first ? 0 : -1;
  }
}

function neighbour(td, [down, right]) {
  const rows = td.closest("table").rows;
  for (let k = 1; ; k++) {
    const next = rows[td.parentNode.rowIndex + k * down]?.cells[td.cellIndex + k * right];
    if (!next || (next.matches(".cell:not(.dimmed)") && !next.parentNode.hidden)) return next;
  }
}

function applyFilter() {
  const wanted = [...filter.querySelectorAll(":checked")].map((box) => box.value);
  let count = 0;
  for (const td of document.querySelectorAll(".cell")) {
    const matches = wanted.some((verdict) => td.classList.contains(verdict));
    td.classList.toggle("dimmed", wanted.length > 0 && !matches);
    count += matches;
  }
  for (const part of document.querySelectorAll(".item, .item .sheet, .item tbody tr")) {
    part.hidden = wanted.length > 0 && !part.querySelector(".cell:not(.dimmed)");
  }
  filter.classList.toggle("active", wanted.length > 0);
  filter.querySelector("output").textContent = wanted.length ? `${count} of ${Object.keys(cells).length} cells` : "";
  setTabStops();
}

function clearFilter() {
  for (const box of filter.querySelectorAll(":checked")) box.checked = false;
  applyFilter();
}

function followAnchor() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.closest("[hidden], .dimmed")) {
    clearFilter();
    target.scrollIntoView();
  }
  if (target?.matches(".cell")) {
    target.scrollIntoView({ block: "center", inline: "center" });
    showCell(target);
  }
}

const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

document.addEventListener("keydown", (event) => {
  const td = event.target.closest(".cell");
  const next = td && !event.altKey && ARROWS[event.key] && neighbour(td, ARROWS[event.key]);
  if (!next) return;
  event.preventDefault();
  event.target.tabIndex = -1;
  next.firstChild.tabIndex = 0;
  next.firstChild.focus();
});
document.addEventListener("click", (event) => {
  const chip = event.target.closest(".means a"), link = event.target.closest("a");
  const td = chip ? document.getElementById(chip.hash.slice(1)) : event.target.closest(".cell");
  if (td?.matches(".cell")) {
    event.preventDefault();
    showCell(td, chip ?? td.firstChild);
  } else if (event.target === dialog) dialog.close();
  else if (link?.href === location.href) setTimeout(followAnchor); // no hashchange would follow
});
filter?.addEventListener("change", () => {
  applyFilter();
  const items = document.getElementById("items");
  if (items.getBoundingClientRect().top < 0) items.scrollIntoView();
});
filter?.addEventListener("reset", clearFilter);
addEventListener("hashchange", followAnchor);
addEventListener("load", followAnchor);
setTabStops();
