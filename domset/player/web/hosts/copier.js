// The button that copies Share's link. WebKit allows copying only within a click, so it cannot wait
// for the server: words that the server has not heard yet are added to the link here.
import { copy } from "../core/data.js";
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
    copy(text, this.root).then((isCopied) => (this.outcome.textContent = isCopied ? "✓ Copied." : "Not copied: select the link above."));
  }
}
