// The set on show as a table, made here because only the browser knows which set that is.
import { el } from "../core/dom.js";

// A spreadsheet runs a cell that starts with one of these; the apostrophe is our own guard.
const cell = (text) => `"${(/^[=+\-@'\s]/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;

export function saveSet(names, members) {
  const rows = ["vertex", ...[...members].sort((a, b) => a - b).map((vertex) => cell(names[vertex]))];
  // Excel needs the byte-order mark to read UTF-8.
  const href = URL.createObjectURL(new Blob([`\ufeff${rows.join("\r\n")}\r\n`], { type: "text/csv" }));
  el("a", { href, download: "set.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
