// Find a vertex by a part of its name, whatever the case or accents.
import { el, shortened } from "../core/dom.js";

const MOST_OFFERED = 6;
// Letters whose stroke or ligature Unicode does not take apart.
const PLAIN = { ł: "l", ø: "o", đ: "d", ð: "d", ħ: "h", ı: "i", æ: "ae", œ: "oe", þ: "th", ß: "ss", ς: "σ" };

const folded = (text) => text.normalize("NFKD").toLowerCase().replace(/\p{Mn}/gu, "").replace(/[łøđðħıæœþßς]/g, (letter) => PLAIN[letter]);

export class Finder {
  /** `onFind(vertex)` gets the choice. */
  constructor(onFind) {
    Object.assign(this, { onFind, matches: [], active: 0 });
    this.input = el("input", {
      type: "search",
      placeholder: matchMedia("(max-width: 480px)").matches ? "Find…" : "Find a vertex",
      "aria-label": "Find a vertex",
      title: "Type a part of a name; Enter selects the best match",
      autocomplete: "off",
      oninput: () => this.#search(),
      onkeydown: (event) => this.#key(event),
      onblur: () => (this.list.hidden = true),
    });
    this.list = el("ul", { class: "matches", hidden: true, "aria-live": "polite" });
    this.element = el("div", { class: "finder" }, this.input, this.list);
  }

  setNames(names) {
    Object.assign(this, { names, keys: null, matches: [] });
  }

  /** The name itself comes first, then those that start with it, then those with a word that does. */
  #search() {
    const text = this.input.value.trim();
    const sought = folded(text);
    this.keys ??= this.names.map(folded);
    const rank = (vertex) => {
      const key = this.keys[vertex];
      return [this.names[vertex] === text, key === sought, key.startsWith(sought), key.includes(` ${sought}`), true].indexOf(true);
    };
    const found = sought ? [...this.keys.keys()].filter((vertex) => this.keys[vertex].includes(sought)) : [];
    this.matches = found.sort((a, b) => rank(a) - rank(b) || this.keys[a].length - this.keys[b].length).slice(0, MOST_OFFERED);
    this.active = 0;
    this.#offer();
  }

  #offer() {
    this.list.hidden = !this.input.value.trim();
    const item = (vertex, place) => el("li", {
      "aria-current": place === this.active && "true",
      onmousedown: (event) => event.preventDefault(), // the list would close before the click
      onclick: () => this.#choose(vertex),
    }, shortened(this.names[vertex], 40));
    this.list.replaceChildren(...(this.matches.length ? this.matches.map(item) : [el("li", { class: "quiet" }, "No vertex has that in its name")]));
  }

  #choose(vertex) {
    this.list.hidden = true;
    this.onFind(vertex);
  }

  #key(event) {
    const step = { ArrowDown: 1, ArrowUp: this.matches.length - 1 }[event.key];
    if (event.key === "Enter" && this.list.hidden) this.#search();
    if (!this.matches.length || (event.key !== "Enter" && step === undefined)) return;
    event.preventDefault();
    if (event.key === "Enter") return this.#choose(this.matches[this.active]);
    this.active = (this.active + step) % this.matches.length;
    this.#offer();
  }
}
