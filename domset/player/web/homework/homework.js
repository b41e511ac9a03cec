// The offline homework: give a name and a variant, answer each question, hand in a file or a code.
import { copy, download, keep, packed, recall } from "../core/data.js";
import { button, counted, el, followTheme, listed } from "../core/dom.js";
import { answerOf, asRead, Board, isFilled, slipIn } from "./board.js";

const WORK_VERSION = 1; // of what the browser keeps between visits
const LASTING = () => localStorage;

export class Homework {
  /** `handIn` has the fields that every hand-in starts with; `variants` has the questions of each. */
  constructor(parent, handIn, variants) {
    Object.assign(this, { handIn, variants, shelf: `homework.${handIn.homework}` });
    const kept = recall(this.shelf, LASTING);
    this.work = kept?.version === WORK_VERSION && variants[kept.variant - 1] ? kept : this.#blankWork();
    this.next = button("", "", () => this.#go(this.work.place + 1), { class: "primary" });
    this.board = new Board({ onChange: (texts) => this.#note(texts), onEnter: () => this.next.click(), below: el("div", { class: "buttons" }, this.next) });
    this.bar = el("nav", { class: "bar", "aria-label": "Questions" });
    this.warning = el("p", { class: "bad", role: "alert" });
    this.screen = el("div");
    this.root = el("div", { class: "domset homework" }, this.bar, this.warning, this.screen);
    parent.append(this.root);
    this.refresh();
    if (this.work.variant) this.#go(this.work.place);
    else this.#askWho();
  }

  refresh() {
    followTheme(this.root);
    this.board.graph.refresh();
  }

  get #questions() {
    return this.variants[this.work.variant - 1];
  }

  /** What was typed for each question. Each variant keeps its own, so a wrong number loses nothing. */
  get #texts() {
    return (this.work.texts[this.work.variant] ??= this.#questions.map(() => []));
  }

  #blankWork() {
    return { version: WORK_VERSION, student: "", variant: 0, place: 0, texts: {} };
  }

  #save() {
    const isKept = keep(this.shelf, this.work, LASTING);
    this.warning.textContent = isKept ? "" : "This browser cannot keep your answers. Hand in before you reload or close the page.";
  }

  #askWho() {
    const count = this.variants.length;
    const name = el("input", { type: "text", value: this.work.student, maxlength: 80, autocomplete: "name" });
    const variant = el("input", { type: "text", value: this.work.variant || (count === 1 ? 1 : ""), inputmode: "numeric", autocomplete: "off" });
    const slip = el("p", { class: "bad", role: "alert" });
    const start = (event) => {
      event.preventDefault();
      const number = Number(variant.value.normalize("NFKC"));
      slip.textContent = !name.value.trim() ? "Give your name, so that your teacher knows whose answers these are." :
        !this.variants[number - 1] ? `The variant is a number from 1 to ${count}. Your teacher tells you which is yours.` : "";
      if (slip.textContent) return;
      Object.assign(this.work, { student: name.value.trim(), variant: number });
      this.#go(0);
    };
    this.bar.replaceChildren();
    this.screen.replaceChildren(el("form", { class: "card", onsubmit: start },
      el("p", {}, `This homework has ${counted(this.variants[0].length, "question")}. Your answers stay in this browser until you hand them in, so you can stop and come back.`),
      el("label", {}, "Your name", name), el("label", {}, `Your variant number (1 to ${count})`, variant), slip,
      el("button", { class: "primary" }, "Start")));
  }

  #go(place) {
    const question = this.#questions[place];
    this.work.place = place;
    this.#save();
    this.#showBar();
    if (question) {
      this.screen.replaceChildren(this.board.element);
      this.board.open(question, `Question ${place + 1} of ${this.#questions.length}: ${question.title}`, this.#texts[place]);
      this.next.textContent = this.#questions[place + 1] ? "Next question" : "Check over and hand in";
    } else this.#showHandIn();
    scrollTo(0, 0);
    this.screen.querySelector("h2").focus({ preventScroll: true });
  }

  #note(texts) {
    this.#texts[this.work.place] = texts;
    this.#save();
    this.#showBar();
  }

  #isAnswered(place) {
    const [question, texts] = [this.#questions[place], this.#texts[place]];
    return isFilled(question, texts) && !slipIn(question, texts);
  }

  #showBar() {
    const tab = (label, name, place) => button(label, "", () => this.#go(place), { "aria-label": name, "aria-pressed": String(place === this.work.place) });
    const tabs = this.#questions.map((_, place) => {
      const isAnswered = this.#isAnswered(place);
      return tab(`${place + 1}${isAnswered ? " •" : ""}`, `Question ${place + 1}${isAnswered ? ", answered" : ""}`, place);
    });
    this.bar.replaceChildren(el("div", { class: "buttons" }, tabs, tab("Hand in", "Hand in", tabs.length)),
      el("div", { class: "who" }, el("span", {}, this.work.student), `, variant ${this.work.variant} `, button("Change", "Correct your name or variant", () => this.#askWho(), { class: "link" })));
  }

  #showHandIn() {
    const { student, variant } = this.work;
    const handIn = { ...this.handIn, variant, student, answers: this.#questions.map((question, place) => answerOf(question, this.#texts[place])) };
    const open = this.#questions.flatMap((_, place) => (this.#isAnswered(place) ? [] : [String(place + 1)]));
    const outcome = el("p", { role: "status" });
    const code = el("textarea", { readonly: true, rows: 3, "aria-label": "Code", onfocus: () => code.select() });
    packed(handIn).then((text) => (code.value = `DOMSET1.${text}.END`));
    const fileName = `${student.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "hand-in"}-variant-${variant}.json`;
    const save = () => {
      download(fileName, new Blob([JSON.stringify(handIn)], { type: "application/json" }));
      outcome.textContent = `Look for ${fileName} among your downloads. Nothing has been sent yet: give that file to your teacher.`;
    };
    const copyCode = async () => {
      outcome.textContent = await copy(code.value, this.root) ? "Copied. Nothing has been sent yet: paste the code where your teacher asked." : "Not copied: select the code and copy it yourself.";
    };
    const forget = () => {
      if (!confirm("Remove your name and answers from this browser? A file that you saved is kept.")) return;
      this.work = this.#blankWork();
      this.#save();
      this.#askWho();
    };
    this.screen.replaceChildren(el("div", { class: "card" }, el("h2", { tabindex: -1 }, "Hand in"),
      el("ol", { class: "summary" }, this.#questions.map((question, place) => el("li", {}, `${place + 1}. ${question.title}`,
        el("b", {}, asRead(question, this.#texts[place])), el("p", { class: "bad" }, slipIn(question, this.#texts[place]))))),
      open.length > 0 && el("p", { class: "bad" }, `Not finished: ${open.length > 1 ? "questions" : "question"} ${listed(open, 12)}. You can still hand in.`),
      el("p", {}, "Save your answers as a file and give it to your teacher. If they asked for a code instead, copy that."),
      el("div", { class: "buttons" }, button("Save the file", "", save, { class: "primary" }), button("Copy the code", "", copyCode)), outcome, code,
      button("On a shared computer? Remove my answers from it", "", forget, { class: "link" })));
  }
}
