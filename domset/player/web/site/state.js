// All that a visitor has chosen. It lives here and not in Python, and outlasts a reload of the tab.
import { keep, recall } from "../core/data.js";

// Entries on which no page depends: the chooser's fields, and a lesson's title and notes.
const ASIDE = ["form", "words"];
const OF_A_GRAPH = ["graph", "title", "isOwn", "kind", "explore"];

export function same(a, b) {
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return (a ?? null) === (b ?? null);
  return Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
}

export class State {
  constructor({ state, form }) {
    const kept = recall("site") ?? {};
    // The site may have been rebuilt since, with further settings.
    this.values = { ...state, ...kept, settings: { ...state.settings, ...kept.settings }, form: { ...form, ...kept.form, numbers: form.numbers } };
  }

  /** A path is names joined by dots, as "settings.alpha". */
  get(path) {
    return path.split(".").reduce((holder, name) => holder?.[name], this.values);
  }

  /** Give each path its value, and tell whether that may change the page. */
  set(changes) {
    for (const [path, value] of Object.entries(structuredClone(changes))) {
      const names = path.split(".");
      const name = names.pop();
      const holder = names.length ? this.get(names.join(".")) : this.values;
      if (holder) holder[name] = value;
    }
    keep("site", this.values);
    return Object.keys(changes).some((path) => !ASIDE.includes(path.split(".")[0]));
  }

  /** Take another graph. One that the person brought or arranged is set aside, so that a click cannot destroy it. */
  open(changes) {
    const { isOwn, title, form } = this.values;
    const isBack = changes === form.aside;
    const current = Object.fromEntries(OF_A_GRAPH.map((name) => [name, this.values[name]]));
    const aside = isOwn && (isBack || changes.title !== title) ? current : isBack ? null : form.aside;
    this.set({ words: { page: "", title: "", notes: "" }, puzzle: null, hint: null, query: null, revision: null, ...changes, "form.aside": aside });
  }

  /** Whether a page that was worked out for these values is the right one now. */
  equals(values) {
    return Object.keys({ ...values, ...this.values }).every((name) => ASIDE.includes(name) || same(values[name] || null, this.values[name] || null));
  }
}
