// One exercise to answer: its words, its graph, and a field for each part of the answer.
// The fields hold the answer as text. Tapping a vertex only edits that text, so both ways agree.
import { button, el } from "../core/dom.js";
import { worded } from "../core/words.js";
import { GraphView } from "../graph/graph_view.js";

const PLACEHOLDERS = { set: "tap vertices, or type their letters", order: "tap in order, or type the letters", numbers: "such as 6, 8, 7", number: "" };
const UNEXPLAINED = ["plain", "edge"]; // too plain to need a place in the legend

/** The entries of a typed answer, without a leading "γ =", brackets, arrows or an "and" between them. */
function wordsOf(text = "") {
  const words = text.split("=").at(-1).split(/-*>|[\s,;{}()[\]→&]/).filter(Boolean);
  return words.length > 2 ? words.filter((word) => word.toLowerCase() !== "and") : words;
}

const takesVertices = ({ form }) => form === "set" || form === "order";
const lettersOf = (text) => [...wordsOf(text).join("").toUpperCase()];
const numberOf = (word) => (/^\d{1,9}$/.test(word) ? Number(word) : word);

/** What was typed for each part, as a hand-in holds it: one value, or an object of several. */
export function answerOf({ parts }, texts = []) {
  const values = parts.map((part, place) => {
    const words = wordsOf(texts[place]);
    if (takesVertices(part)) return lettersOf(texts[place]);
    return part.form === "numbers" ? words.map(numberOf) : words.length ? numberOf(words.join(" ")) : null;
  });
  return parts.length > 1 ? Object.fromEntries(parts.map(({ name }, place) => [name, values[place]])) : values[0];
}

/** Whether something is typed for every part. */
export const isFilled = ({ parts }, texts = []) => parts.every((_, place) => wordsOf(texts[place]).length);

/** The answer as it will be read, in one line, with a dash for each blank. */
export function asRead(question, texts) {
  const answer = answerOf(question, texts);
  return (question.parts.length > 1 ? Object.values(answer) : [answer]).map((value) => [value ?? []].flat().join(", ") || "–").join("; ");
}

/** Say what in the typed text cannot be an answer, or return "". It never tells right from wrong. */
export function slipIn({ parts, picture }, texts = []) {
  for (const [place, part] of parts.entries()) {
    const text = wordsOf(texts[place]).join(" ");
    const stranger = takesVertices(part) && lettersOf(text).find((letter) => !picture.names.includes(letter));
    if (stranger) return `The graph has no vertex ${stranger}.`;
    if (part.form === "numbers" && !/^[\d\s,;]*$/.test(text)) return `${part.label}: type whole numbers, with commas or spaces between them.`;
    if (part.form === "number" && !(part.may_be_infinite ? /^(\d*|∞|inf(inity)?)$/i : /^\d*$/).test(text)) return `${part.label}: type a whole number.`;
  }
  return "";
}

export class Board {
  /** `onChange(texts)` hears of every edit, and `onEnter()` of Enter in the last field. `below` goes under the fields. */
  constructor({ onChange, onEnter, below }) {
    Object.assign(this, { onChange, onEnter });
    this.graph = new GraphView({ legend: [], veil: 0, onPick: (vertex) => this.#tap(vertex) });
    this.words = el("div", { class: "words" });
    this.blanks = el("div", { class: "blanks" });
    this.targets = el("div", { class: "buttons targets" });
    this.slip = el("p", { class: "slip bad", "aria-live": "polite" });
    this.element = el("div", { class: "exercise" }, this.words,
      el("div", { class: "picture" }, this.targets, this.graph.element, this.graph.legend), el("div", { class: "reply" }, this.blanks, this.slip, below));
  }

  /** Show a question, with the texts that were typed for it before. */
  open(question, heading, texts = []) {
    this.question = question;
    this.active = question.parts.findIndex(takesVertices);
    this.fields = question.parts.map((part, place) => this.#field(part, place, texts[place] ?? ""));
    this.words.replaceChildren(el("h2", { tabindex: -1 }, heading), el("p", {}, worded(question.setting, question.topic)),
      el("p", { class: "task" }, question.task), el("p", { class: "quiet small" }, question.partMarks));
    this.blanks.replaceChildren(...question.parts.map((part, place) => el("div", { class: `blank ${part.form}` },
      el("label", {}, el("span", {}, part.label), this.fields[place]),
      part.may_be_infinite && button("∞", "This case cannot happen", () => this.#type(place, "∞"), { "aria-label": `${part.label} is infinite` }))));
    this.scratch = new Set(); // where the answer is only numbers, taps just help with thinking
    this.choosers = question.parts.map((part, place) => takesVertices(part) && button(part.label, "", () => this.#activate(place)));
    this.targets.replaceChildren("A tap goes to: ", ...this.choosers.filter(Boolean));
    this.targets.hidden = question.parts.filter(takesVertices).length < 2;
    this.graph.setPickable(true);
    this.graph.setPicture({ ...question.picture, cells: question.parts.some((part) => part.may_be_infinite) ? 3 : 0 });
    this.showPicks();
  }

  get texts() {
    return this.fields.map((field) => field.value.normalize("NFKC")); // wide letters and digits become plain
  }

  /** Show the question's own picture, with the vertices of the answer marked on it. */
  showPicks() {
    const { marking, parts } = this.question;
    const [states, tags] = [[...marking.states], []];
    // What the question itself marks must stay visible, so there a pick gets a ring instead.
    const rings = marking.states.some((state) => state !== "plain") ? [] : null;
    parts.forEach((part, place) => {
      this.fields[place].classList.toggle("active", place === this.active && !this.targets.hidden);
      if (this.choosers[place]) this.choosers[place].ariaPressed = place === this.active;
      for (const [rank, vertex] of (takesVertices(part) ? this.#picked(place) : []).entries()) {
        if (rings) rings.push([vertex, "picked"]);
        else states[vertex] = "covering";
        if (part.form === "order") tags.push([vertex, `#${rank + 1}`]);
      }
    });
    for (const vertex of this.scratch) states[vertex] = "scratch";
    this.slip.textContent = slipIn(this.question, this.texts);
    this.show({ ...marking, states, tags, badges: rings ?? [] });
  }

  /** Show a picture that Python marked, such as that of a verdict. */
  show({ states, badges, tags, cells, lines, shades }) {
    const members = states.flatMap((state, vertex) => (state === "member" || state === "covering" ? [vertex] : []));
    const looks = [...states, ...badges.map(([, badge]) => badge), ...lines.map(([look]) => look)];
    this.graph.setLegend([...new Set(looks)].filter((look) => !UNEXPLAINED.includes(look)));
    this.graph.show({
      members: new Set(members), states: new Map(states.entries()), badges: new Map(badges), tags: new Map(tags), cells: new Map(cells),
      lines, shades: shades.map((pairs) => new Map(pairs.map(([from, to]) => [to, from]))), bare: true,
    });
  }

  destroy() {
    this.graph.destroy();
  }

  #field(part, place, text) {
    const isDigits = part.form === "number";
    return el("input", {
      type: "text", value: text, maxlength: 80, placeholder: PLACEHOLDERS[part.form], inputmode: isDigits && "numeric",
      autocomplete: "off", autocapitalize: "characters", spellcheck: "false",
      oninput: () => this.#changed(),
      onfocus: () => takesVertices(part) && this.active !== place && this.#activate(place),
      onkeydown: (event) => {
        event.stopPropagation(); // Streamlit takes single letters for its own shortcuts
        if (event.key === "Enter") (this.fields[place + 1] ? this.fields[place + 1].focus() : this.onEnter());
      },
    });
  }

  #activate(place) {
    this.active = place;
    this.showPicks();
  }

  #picked(place) {
    return [...new Set(lettersOf(this.texts[place]))].map((letter) => this.question.picture.names.indexOf(letter)).filter((vertex) => vertex >= 0);
  }

  #tap(vertex) {
    if (this.active < 0) {
      if (!this.scratch.delete(vertex)) this.scratch.add(vertex);
      return this.showPicks();
    }
    const before = this.#picked(this.active);
    const after = before.includes(vertex) ? before.filter((other) => other !== vertex) : [...before, vertex];
    if (this.question.parts[this.active].form === "set") after.sort((a, b) => a - b);
    this.#type(this.active, after.map((pick) => this.question.picture.names[pick]).join(", "));
  }

  #type(place, text) {
    this.fields[place].value = text;
    this.#changed();
  }

  #changed() {
    this.showPicks();
    this.onChange(this.texts);
  }
}
