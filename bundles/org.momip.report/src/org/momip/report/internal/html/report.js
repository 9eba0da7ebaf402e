"use strict";
// The table of points is the only data. Its texts go on only through textContent, so they never become markup.
const REACH = 12;
const MOST_TIP_LINES = 12;
const table = document.getElementById("points");
const headings = [...table.tHead.rows[0].cells];
const rows = [...table.tBodies[0].rows];
const stops = new Map(rows.map(row => [row, row.dataset.at.split(" ").map(stop => stop.split(",").map(Number))]));
const figure = document.getElementById("chart");
const svg = figure.querySelector("svg");
const tip = document.getElementById("tip");
const chosenMarks = svg.appendChild(document.createElementNS(svg.namespaceURI, "g"));
const hoverMarks = svg.appendChild(document.createElementNS(svg.namespaceURI, "g"));

// A ring round a point, or in parallel coordinates its line.
function mark(row) {
  const at = stops.get(row);
  const shape = document.createElementNS(svg.namespaceURI, at.length === 1 ? "circle" : "polyline");
  const attributes = at.length === 1 ? {cx: at[0][0], cy: at[0][1], r: 8} : {points: row.dataset.at};
  Object.entries({...attributes, class: "mark"}).forEach(([name, value]) => shape.setAttribute(name, value));
  return shape;
}

function distance(point, [x, y], [toX, toY]) {
  const length = (toX - x) ** 2 + (toY - y) ** 2;
  const along = length && Math.max(0, Math.min(1, ((point.x - x) * (toX - x) + (point.y - y) * (toY - y)) / length));
  return Math.hypot(x + along * (toX - x) - point.x, y + along * (toY - y) - point.y);
}

function rowAt(event) {
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  let nearest = null;
  let least = REACH;
  for (const [row, at] of stops) {
    const away = Math.min(...at.map((stop, index) => distance(point, stop, at[index + 1] || stop)));
    if (away < least) {
      [nearest, least] = [row, away];
    }
  }
  return nearest;
}

function showChosen() {
  const chosen = rows.filter(row => row.classList.contains("chosen"));
  const comparison = document.getElementById("chosen");
  comparison.replaceChildren();
  chosenMarks.replaceChildren(...chosen.map(mark));
  const firstValue = headings.findIndex(heading => heading.textContent === "Note") + 1;
  (chosen.length ? headings : []).forEach((heading, column) => {
    const line = comparison.insertRow();
    const texts = chosen.map(row => row.cells[column].textContent);
    line.appendChild(document.createElement("th")).textContent = heading.textContent;
    texts.forEach(text => line.insertCell().textContent = text);
    const values = chosen.map(row => Number(row.cells[column].dataset.v).toPrecision(6));
    line.classList.toggle("differs", column >= firstValue && new Set(values).size > 1);
  });
}

function toggle(row) {
  row?.classList.toggle("chosen");
  showChosen();
}

function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  headings.forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const cell = row => row.cells[heading.cellIndex];
  const order = (left, right) => left.dataset.v - right.dataset.v
      || left.textContent.localeCompare(right.textContent, "en", {numeric: true});
  table.tBodies[0].append(...[...rows].sort((left, right) => sign * order(cell(left), cell(right))));
}

svg.addEventListener("mousemove", event => {
  const row = rowAt(event);
  hoverMarks.replaceChildren(...(row ? [mark(row)] : []));
  tip.hidden = !row;
  if (row) {
    tip.textContent = [...row.cells].filter(cell => cell.textContent).slice(0, MOST_TIP_LINES)
        .map(cell => headings[cell.cellIndex].textContent + ": " + cell.textContent).join("\n");
    const corner = figure.getBoundingClientRect();
    tip.style.left = event.clientX - corner.left + 14 + "px";
    tip.style.top = event.clientY - corner.top + 14 + "px";
  }
});
svg.addEventListener("mouseleave", () => {
  tip.hidden = true;
  hoverMarks.replaceChildren();
});
svg.addEventListener("click", event => toggle(rowAt(event)));
headings.forEach(heading => heading.addEventListener("click", () => sortBy(heading)));
rows.forEach(row => {
  row.addEventListener("click", () => toggle(row));
  row.addEventListener("keydown", event => event.key === "Enter" && toggle(row));
});
showChosen();
