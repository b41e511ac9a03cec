// The button that copies Share's link. WebKit allows copying only within a click, so it cannot wait
// for the server: words that the server has not heard yet are added to the link here.
import { button, el, followTheme } from "../core/dom.js";

const base64url = (text) => btoa(String.fromCharCode(...new TextEncoder().encode(text))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

const typed = (key) => document.querySelector(`:is(.st-key-${key}, .site-${key}) :is(input, textarea)`)?.value;

export class Copier {
  constructor(parent) {
    this.outcome = el("p", { role: "status" });
    this.root = el("div", { class: "domset copier" }, button("Copy link", "With the title and notes", () => this.#copy(), { class: "primary" }), this.outcome);
    parent.append(this.root);
  }

  update(data) {
    this.data = data;
    followTheme(this.root);
  }

  destroy() {
    this.root.remove();
  }

  #copy() {
    const { link, title, notes } = this.data;
    const words = { title: typed("share-title") ?? title, notes: typed("share-notes") ?? notes };
    const text = words.title === title && words.notes === notes ? link : `${link}.${base64url(JSON.stringify(words))}`;
    const report = (isCopied) => (this.outcome.textContent = isCopied ? "✓ Copied." : "Not copied: select the link above.");
    if (!navigator.clipboard) return report(this.#copyBySelection(text));
    navigator.clipboard.writeText(text).then(() => report(true), () => report(this.#copyBySelection(text)));
  }

  /** A page served over plain HTTP, as in a classroom, has no clipboard interface. */
  #copyBySelection(text) {
    const field = el("textarea", {}, text);
    this.root.append(field);
    field.select();
    const isCopied = document.execCommand("copy");
    field.remove();
    return isCopied;
  }
}
