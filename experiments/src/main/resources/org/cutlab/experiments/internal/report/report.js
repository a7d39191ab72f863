"use strict";
const runs = JSON.parse(document.getElementById("data").textContent);
const dialog = document.getElementById("runs");
const log = document.getElementById("log");

function numberIn(text) {
  return text.startsWith("inf") && text.length < 5 ? Infinity : parseFloat(text.replace("<", ""));
}

// Cells without a number come last in either direction.
function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const words = new Intl.Collator("en", {numeric: true});
  const compare = heading.classList.contains("label")
    ? (a, b) => sign * words.compare(a, b)
    : (a, b) => {
      const [x, y] = [numberIn(a), numberIn(b)];
      return isNaN(x) - isNaN(y) || sign * ((x > y) - (x < y));
    };
  const body = heading.closest("table").tBodies[0];
  const rows = Array.from(body.rows, row => [row.cells[heading.cellIndex].textContent, row]);
  body.replaceChildren();
  for (const [, row] of rows.sort((a, b) => compare(a[0], b[0]))) body.append(row);
}

function show(run, what, ...paragraphs) {
  log.textContent = [run.cells.slice(0, 3).join(" ") + ", " + what, ...paragraphs].filter(Boolean).join("\n\n");
  log.hidden = false;
}

function showLog(run) {
  show(run, "runs/" + run.id + ".log", run.message, run.log || "The run printed nothing.");
}

function showTrace(run) {
  const lines = [["seconds", "objective", "gap (%)"], ...run.trace].map(cells => cells.map(text => text.padStart(16)).join(""));
  show(run, "its plans over time", run.trace.length ? lines.join("\n") : "The run found no plan.");
}

// A published run has only its figures.
function waysInto(run) {
  const element = (tag, textContent, more) => Object.assign(document.createElement(tag), {textContent}, more);
  return !run.record ? [] : [
    element("button", "log", {onclick: () => showLog(run)}),
    element("button", "trace", {onclick: () => showTrace(run)}),
    element("a", "record", {href: run.record}),
    ...(run.drawing ? [element("a", "plan", {href: run.drawing})] : [])];
}

function showRuns(places) {
  const headings = Array.from(dialog.querySelectorAll("th"));
  const body = dialog.querySelector("tbody");
  body.replaceChildren();
  for (const run of places.map(place => runs[place])) {
    const row = body.appendChild(document.createElement("tr"));
    row.classList.toggle("failed", run.failed);
    run.cells.forEach((text, i) => Object.assign(row.insertCell(), {textContent: text, className: headings[i].className}));
    Object.assign(row.insertCell(), {className: "label ways"}).append(...waysInto(run));
  }
  headings.forEach(heading => heading.removeAttribute("aria-sort"));
  dialog.querySelector("h2").textContent = places.length === 1 ? "1 run" : places.length + " runs";
  log.hidden = true;
  if (places.length === 1 && runs[places[0]].record) showLog(runs[places[0]]);
  dialog.showModal();
}

document.addEventListener("click", event => {
  const button = event.target.closest("button");
  if (button?.dataset.runs) showRuns(button.dataset.runs.split(" "));
  else if (button?.closest("th")) sortBy(button.closest("th"));
});
