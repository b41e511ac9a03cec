// Explore's downloads, made here because only the browser knows which set is on show, and how.
import { download } from "../core/data.js";
import { button, el } from "../core/dom.js";
import { bestSets } from "./sentences.js";

const MARGIN = 12;

// A spreadsheet runs a cell that starts with one of these; the apostrophe is our own guard.
const cell = (value) => (typeof value === "number" ? value : `"${(/^[=+\-@'\s]/.test(value) ? `'${value}` : value).replaceAll('"', '""')}"`);

/** Excel needs the byte-order mark to read UTF-8. */
const csv = (rows) => new Blob([`\ufeff${rows.map((row) => `${row.join(",")}\r\n`).join("")}`], { type: "text/csv" });

const questionOf = ({ latest, answers }) => latest.question || `Find the least size of a set such that ${answers.kind.demand}.`;

function names({ graph, members }) {
  return csv([["vertex"], ...[...members].sort((a, b) => a - b).map((vertex) => [cell(graph.picture.names[vertex])])]);
}

/** A row for each vertex. The question and its answer have columns of their own, so that the file stays one table. */
function table(view) {
  const { graph: { picture, rule }, members, answers, choices, status } = view;
  const sites = new Set(answers.kind.sites);
  const onScreen = { x: picture.points.map(({ x }) => x), y: picture.points.map(({ y }) => Number((picture.box[1] - y).toFixed(2))) };
  const given = [...Object.entries(picture.columns), ...Object.entries(Object.keys(picture.coordinates).length ? picture.coordinates : onScreen)];
  const columns = [
    ["vertex", (vertex) => picture.names[vertex]],
    ["in_set", (vertex) => (members.has(vertex) ? "yes" : "no")],
    ...(sites.size ? [["site_or_client", (vertex) => (sites.has(vertex) ? "site" : "client")]] : []),
    ...(answers.kind.costs || "cost" in picture.columns ? [] : [["cost", () => 1]]),
    ...given.map(([title, values]) => [title, (vertex) => values[vertex] ?? (title === answers.kind.weight ? 1 : "")]),
    ["role", (vertex) => ({ every: `in every ${bestSets(view)}`, some: "in some", none: "in none" })[answers.roleOf(vertex)] ?? "not decided"],
    ["choice", (vertex) => (choices.pins.includes(vertex) ? "pinned" : choices.bans.includes(vertex) ? "banned" : "")],
    ["dominated_by", (vertex) => rule.dominators(vertex).filter((other) => members.has(other)).map((other) => picture.names[other]).join("; ")],
    ["question", () => questionOf(view)],
    ["answer", () => status.textContent],
  ];
  return csv([columns.map(([title]) => (/^\w+$/.test(title) ? title : cell(title))), ...picture.names.map((_, vertex) => columns.map(([, valueOf]) => cell(valueOf(vertex))))]);
}

/** The graph at its zoom and with its overlay, between the question and the legend. */
function picture(view) {
  const { bitmap, legend, colours, frame } = view.graph;
  const width = Math.max(frame.width, 640);
  const canvas = el("canvas", { width: 2 * width, height: 2 * (frame.height + 90) });
  const ctx = canvas.getContext("2d");
  ctx.scale(2, 2);
  Object.assign(ctx, { fillStyle: colours.paper, textBaseline: "middle" });
  ctx.fillRect(0, 0, width, frame.height + 90);
  ctx.drawImage(bitmap, (width - frame.width) / 2, 56, frame.width, frame.height);
  const write = (text, x, y, font) => {
    Object.assign(ctx, { fillStyle: colours.ink, font: `${font} ${colours.font}` });
    ctx.fillText(text, x, y, width - x - MARGIN);
    return x + ctx.measureText(text).width;
  };
  write(`${view.latest.title}: ${view.status.textContent}`, MARGIN, 18, "600 20px");
  write(questionOf(view), MARGIN, 42, "15px");
  const y = frame.height + 73;
  let x = MARGIN;
  for (const item of legend.querySelectorAll("li:not(.aside)")) {
    const sample = item.firstChild;
    ctx.fillStyle = getComputedStyle(sample).borderTopColor;
    if (sample.width) ctx.drawImage(sample, x, y - 12, 24, 24);
    else ctx.fillRect(x + 2, y - 2, 20, 4);
    x = write(item.textContent, x + 27, y, "14px") + MARGIN;
  }
  return new Promise((done) => canvas.toBlob(done));
}

/** The Save button with its menu. */
export function saveMenu(view) {
  const files = [
    ["Picture", "The picture as it is shown, as a PNG file", "picture.png", picture],
    ["Table", "Each vertex's cost, place, role and who dominates it, with the question, as a CSV file", "table.csv", table],
    ["Names of the set", "Just the members, as a CSV file", "set.csv", names],
  ];
  const setOpen = (isOpen) => {
    menu.hidden = !isOpen;
    opener.ariaExpanded = isOpen;
  };
  const save = (suffix, make) => async () => {
    setOpen(false);
    download(`${view.latest.stem}-${suffix}`, await make(view));
  };
  const menu = el("div", { class: "menu", hidden: true }, files.map(([label, help, ...file]) => button(label, help, save(...file))));
  const opener = button("Save", "The picture, a table of all vertices, or the set", () => setOpen(menu.hidden), { "aria-expanded": "false" });
  const element = el("div", { class: "save", onkeydown: ({ key }) => key === "Escape" && setOpen(false) }, opener, menu);
  return { element, opener, close: () => setOpen(false) };
}
