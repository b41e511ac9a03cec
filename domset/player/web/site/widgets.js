// Builds the elements for the parts that `site/live/widgets.py` describes.
import { button, el, shortened } from "../core/dom.js";
import { same } from "./state.js";
import * as views from "../hosts/views.js";
import { term, worded } from "../core/words.js";

const SHARED_LOOKS = ["primary", "quiet"]; // which the views have too
const CHANGING = ["parts", "data", "value", "on", "words", "then"]; // a widget stays while only these change

const classes = (look = "") => look.split(" ").filter(Boolean).map((name) => (SHARED_LOOKS.includes(name) ? name : `site-${name}`)).join(" ");

/** Words are a text, or a list of texts and pairs of a symbol with its subscript. */
function written(words, terms) {
  if (Array.isArray(words)) return words.map((part) => (Array.isArray(part) ? [part[0], el("sub", {}, part[1])] : part));
  return terms ? worded(`${words}`) : `${words}`;
}

let fields = 0;

function labelled({ label, help, look = "" }, type, input, ...more) {
  input.id = `field-${++fields}`;
  const name = el("span", {}, el("label", { for: input.id }, label), help && [" ", term("?", help.replaceAll("`", ""))], ...more);
  return el("div", { class: classes(`field ${type} ${look}`) }, name, input);
}

/** A field whose text is replaced only when its value has changed, so that typing and dragging go on undisturbed. */
function field(widget, input, ...more) {
  let shown;
  const update = () => {
    if (shown !== widget.value) input.value = shown = widget.value ?? "";
    for (const output of more) output.value = shown;
  };
  return { element: labelled(widget.part, widget.part.type, input, ...more), update };
}

function typing(widget, tag) {
  const oninput = () => widget.tab.set({ [widget.part.path]: input.value });
  const input = el(tag, { type: tag === "input" && "text", placeholder: widget.part.example, oninput, onchange: () => widget.part.then && widget.tab.use(widget.part.then) });
  return field(widget, input);
}

function pressable(widget, role, state) {
  const { label, choices, type } = widget.part;
  const buttons = choices.map(([value, words]) => button(words, null, () => widget.use(value), { role: role === "tablist" && "tab" }));
  const update = () => buttons.forEach((each, at) => each.setAttribute(state, same(choices[at][0], widget.value)));
  return { element: el("div", { class: classes(type), role, "aria-label": label }, buttons), update };
}

// Each builder returns an `element`, and may add update(), destroy() and a `holder` for inner parts.
const BUILDERS = {
  box: ({ part }) => ({ element: el("div", { class: classes(part.look) }) }),
  region: ({ part, tab }) => ({ element: tab.region(part.name).element }),
  next: ({ tab }) => ({ element: tab.frame.linkToNext("graph") }),
  image: ({ part }) => ({ element: el("img", { src: part.url, alt: part.label }) }),
  prose: ({ part }) => ({ element: el("div", { class: "site-prose" }, document.getElementById(`text-${part.name}`).content.cloneNode(true)) }),
  button: (widget) => ({ element: button(widget.part.label, widget.part.help || null, () => widget.use(widget.part.value), { class: classes(widget.part.look) }) }),
  buttons: (widget) => pressable(widget, "group", "aria-pressed"),
  tabs: (widget) => pressable(widget, "tablist", "aria-selected"),
  line: (widget) => typing(widget, "input"),
  area: (widget) => typing(widget, "textarea"),

  text(widget) {
    const { tag, look, role } = widget.part;
    const element = el(tag, { class: classes(look), role, tabindex: ["pre", "code"].includes(tag) && 0 });
    let shown;
    const update = () => same(shown, widget.part.words) || element.replaceChildren(...[written((shown = widget.part.words), widget.part.terms)].flat(3));
    return { element, update };
  },

  table({ part: { head, rows, terms } }) {
    const row = (tag, cells) => el("tr", {}, cells.map((cell) => el(tag, {}, written(Array.isArray(cell) ? [cell] : cell, terms))));
    return { element: el("div", { class: "site-table", tabindex: 0 }, el("table", {}, row("th", head), rows.map((cells) => row("td", cells)))) };
  },

  drawer(widget) {
    const { look, label, path, isOpen } = widget.part;
    const holder = el("div", { class: "site-stack" });
    const ontoggle = () => path && element.open !== Boolean(widget.value) && widget.use(element.open);
    const element = el("details", { class: classes(look), open: Boolean(isOpen || widget.value), ontoggle }, el("summary", {}, label), holder);
    return { element, holder };
  },

  choice(widget) {
    const { choices } = widget.part;
    const list = el("select", { onchange: () => widget.use(choices[list.selectedIndex][0]) }, choices.map(([, words]) => el("option", {}, words)));
    return { element: labelled(widget.part, "choice", list), update: () => (list.selectedIndex = choices.findIndex(([value]) => same(value, widget.value))) };
  },

  switch(widget) {
    const box = el("input", { type: "checkbox", onchange: () => widget.use(box.checked ? widget.part.on : widget.part.off) });
    const isOn = ({ part: { on }, value }) => (typeof on === "object" ? Boolean(value) : value === on);
    return { element: labelled(widget.part, "switch", box), update: () => (box.checked = isOn(widget)) };
  },

  number(widget) {
    const input = el("input", { type: "number", required: true, ...widget.part.limits, onchange: () => input.reportValidity() && widget.use(input.valueAsNumber) });
    return field(widget, input);
  },

  slider(widget) {
    const output = el("output", { "aria-hidden": "true" });
    const oninput = () => {
      output.value = input.value;
      if (widget.part.path === "settings.alpha") dispatchEvent(new CustomEvent("domset-alpha", { detail: input.valueAsNumber }));
    };
    const input = el("input", { type: "range", ...widget.part.limits, oninput, onchange: () => widget.use(input.valueAsNumber) });
    return field(widget, input, output);
  },

  samples({ part: { label, choices }, tab }) {
    const radios = choices.map(([title]) => el("input", { type: "radio", name: "sample", onchange: () => tab.open(title) }));
    const update = () => radios.forEach((radio, at) => (radio.checked = choices[at][0] === tab.state.get("form.entry")));
    return { element: el("div", { class: "site-samples", role: "radiogroup", "aria-label": label }, radios.map((radio, at) => el("label", {}, radio, choices[at][1]))), update };
  },

  files({ part, tab }) {
    const onchange = () => input.files.length && tab.read([...input.files]).then(() => (input.value = ""));
    const input = el("input", { type: "file", multiple: true, onchange });
    return { element: labelled(part, "files", input) };
  },

  typed: ({ part, tab }) => ({ element: button(part.label, part.help, () => tab.read([new File([tab.state.get("form.typed") ?? ""], "")]), { class: "primary" }) }),

  aside({ part, tab }) {
    const element = button("", part.help, () => tab.bringBack());
    const update = () => {
      const title = tab.state.get("form.aside.title");
      Object.assign(element, { hidden: title === undefined, textContent: `${part.label} ${shortened(title ?? "", 30)}` });
    };
    return { element, update };
  },

  view(widget) {
    const element = el("div", { "data-view": widget.part.name });
    const view = new views[widget.part.name](element, { send: (message) => widget.use(message) });
    const update = (isForced) => {
      if (element.data === widget.part.data && !isForced) return;
      element.data = widget.part.data;
      view.update({ ...element.data, ...widget.tab.startOf(widget.part.name) });
    };
    return { element, update, destroy: () => view.destroy() };
  },
};

class Widget {
  constructor(part, tab) {
    Object.assign(this, { part, tab });
    Object.assign(this, BUILDERS[part.type](this));
    if (part.parts) this.inner = new Region(tab, this.holder ?? this.element);
  }

  /** The state's value, unless that is none of the choices; or else the one that Python gave. */
  get value() {
    const { path, value, choices } = this.part;
    const held = path && this.tab.state.get(path);
    return path && (!choices || choices.some(([choice]) => same(choice, held))) ? held : value;
  }

  use(value) {
    this.tab.use({ ...this.part, value });
  }
}

/** An element that holds parts. Those that stay the same keep their elements, and so their focus and their views. */
export class Region {
  constructor(tab, element) {
    Object.assign(this, { tab, element, widgets: [] });
  }

  fill(parts) {
    const old = this.widgets;
    this.widgets = parts.map((part) => {
      const identity = JSON.stringify(Object.entries(part).filter(([name]) => !CHANGING.includes(name)));
      const at = old.findIndex((widget) => widget.identity === identity);
      return Object.assign(at < 0 ? new Widget(part, this.tab) : old.splice(at, 1)[0], { part, identity });
    });
    for (const widget of old) {
      widget.inner?.fill([]);
      widget.destroy?.();
      widget.element.remove();
    }
    this.widgets.forEach(({ element, inner, part }, at) => {
      if (this.element.children[at] !== element) this.element.insertBefore(element, this.element.children[at] ?? null);
      inner?.fill(part.parts);
    });
  }

  /** Bring every widget into line with its part and the state. Views are told only of new data, unless `isForced`. */
  refresh(isForced) {
    for (const widget of this.widgets) {
      const { when } = widget.part;
      if (when) widget.element.hidden = this.tab.state.get(when[0]) !== when[1];
      widget.update?.(isForced);
      widget.inner?.refresh(isForced);
    }
  }
}
