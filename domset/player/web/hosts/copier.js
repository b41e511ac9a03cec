// Puts a text from the server on the clipboard, once for each token, and says whether it could.
import { el, followTheme } from "../core/dom.js";

export class Copier {
  constructor(parent) {
    this.root = el("div", { class: "domset", role: "status" });
    parent.append(this.root);
  }

  async update({ token, text }) {
    if (token === this.token) return;
    this.token = token;
    followTheme(this.root);
    const copied = await (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(() => true, () => this.#copyBySelection(text));
    this.root.textContent = copied ? "✓ Copied." : "The browser would not copy. Select the link above and copy it yourself.";
  }

  /** A page served over plain HTTP, as in a classroom, has no clipboard interface. */
  #copyBySelection(text) {
    const field = el("textarea", {}, text);
    this.root.replaceChildren(field);
    field.select();
    return document.execCommand("copy");
  }

  destroy() {
    this.root.remove();
  }
}
