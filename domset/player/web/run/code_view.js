// The pseudocode, with the current line marked.
import { el } from "../core/dom.js";
import { worded } from "../core/words.js";

export class CodeView {
  constructor({ code, algorithm }) {
    const seen = new Set();
    this.code = code;
    this.lines = code.map(([, indent, text]) => el("li", { style: `--indent:${indent}` }, worded(text, algorithm, seen)));
    this.element = el("ol", { class: "code", "aria-label": "Pseudocode" }, this.lines);
  }

  show(kind) {
    this.code.forEach(([kinds], line) => {
      this.lines[line].setAttribute("aria-current", kinds.includes(kind) ? "step" : "false");
    });
  }
}
