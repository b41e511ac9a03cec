// The player: a cursor over a recorded run, and the views that draw the step it is on.
import { BdsPanel } from "../bds/panel.js";
import { Cursor } from "./cursor.js";
import { keep, recall, unpacked } from "../core/data.js";
import { DbsPanel } from "../dbs/panel.js";
import { el, followTheme, number } from "../core/dom.js";
import { GraphView } from "../graph/graph_view.js";
import { listenForKeys } from "./keys.js";
import { MscPanel } from "../msc/panel.js";
import { PairPanel } from "../dbs/pair_panel.js";
import { forgetReload, keepAnswers, keptAnswers, placeOf, wasReloaded } from "./places.js";
import { Quiz } from "../tools/quiz.js";
import { ReductionPanel } from "../reduction/panel.js";
import { GreedyPanel, TreePanel, TreeRulePanel } from "./table_panel.js";
import { Transport } from "./transport.js";
import { worded } from "../core/words.js";

// A panel has `element`, show() and destroy(). It may have a `header` to stand above it, look() to
// change what the graph shows, and pick(), reply() and leave() if a person can pick vertices in it.
const PANELS = {
  greedy: GreedyPanel,
  bds: BdsPanel,
  dbs: DbsPanel,
  pair: PairPanel,
  msc: MscPanel,
  tree: TreePanel,
  tree_rule: TreeRulePanel,
  reduction: ReductionPanel,
};

export class Player {
  /** In the app `host.send` reaches the server. Only Share uses it; no step does. */
  constructor(parent, host) {
    this.host = host;
    this.predicting = false;
    const manual = (action) => (...given) => {
      this.#pause();
      if (!this.run) return;
      forgetReload(this.run.algorithm);
      action(...given);
    };
    const actions = {
      first: manual(() => this.#goTo(0)),
      previous: manual(() => this.#goTo(this.quiz.question ? this.cursor.index : this.#neighbour(-1))),
      next: manual(() => this.#advance()),
      last: manual(() => this.#goTo(this.cursor.last)),
      seek: manual((index) => this.#goTo(index)),
      toggle: () => this.#togglePlay(),
      predict: manual(() => this.#togglePredict()),
      present: () => this.#present(!this.root.classList.contains("presenting")),
      leave: () => this.#present(false),
      share: host.standalone ? null : manual(() => host.send({ step: this.cursor.index, predict: this.predicting })),
    };
    this.seek = actions.seek;
    this.quiz = new Quiz((index) => {
      this.root.focus({ preventScroll: true });
      this.#goTo(index);
    }, (vertex) => this.graph.rule?.gain(this.cursor.members, vertex) ?? null);
    this.graph = new GraphView({ legend: [], plainArrows: false, onPick: (vertex) => this.#pick(vertex) });
    this.transport = new Transport(actions);
    this.heading = el("p", { class: "heading" });
    this.tally = el("p", { class: "tally" });
    this.sentence = el("p", { class: "sentence", role: "status" });
    this.offers = el("div", { class: "answers", hidden: true });
    this.stage = el("div", { class: "stage" }, this.graph.element);
    this.root = el("div", { class: "domset player", tabindex: -1, hidden: true },
      el("div", { class: "top" }, this.tally, this.heading), this.stage, this.graph.legend,
      el("div", { class: "narration" }, this.sentence, this.quiz.element, this.offers), this.transport.element);
    // After a click, space should play rather than press the clicked button again.
    this.transport.element.addEventListener("click", (event) => {
      if (event.detail && event.target.closest("button") && !this.quiz.question) this.root.focus({ preventScroll: true });
    });
    this.transport.element.addEventListener("change", () => host.standalone || keep(`${this.run.algorithm}.pace`, this.transport.pace));
    // Full screen may also arrive late, after Esc has been pressed.
    this.root.addEventListener("fullscreenchange", () => this.root.matches(".presenting:fullscreen") || this.#present(false));
    parent.append(this.root);
    this.stopListening = listenForKeys(this.root, actions);
    this.observer = new ResizeObserver(() => this.run && this.#showPanel());
    this.observer.observe(this.stage);
  }

  /** `id` names the run; `start` is a step to open at, once for each token. */
  async update(data) {
    this.latest = data;
    const run = data.id === this.id ? this.run : await unpacked(data.run);
    if (this.latest !== data) return;
    followTheme(this.root);
    this.root.hidden = false;
    if (run !== this.run) this.#load(run, data.id);
    else for (const view of [this.graph, this.panel]) view.refresh?.();
    if (data.start && data.start.token !== (this.started ?? (!this.host.standalone && recall("started")))) {
      const isResumed = this.wasLeft && !this.started && wasReloaded(); // the same link, opened again
      keep("started", (this.started = data.start.token));
      if (!isResumed) this.#setPredicting(Boolean(data.start.predict));
      if (!isResumed) this.#goTo(data.start.step ?? run.anchor);
    }
    this.root.dataset.run = data.id;
  }

  destroy() {
    this.#pause();
    this.latest = null;
    this.stopListening();
    this.observer.disconnect();
    document.body.classList.remove("domset-predicting", "domset-ended");
    this.graph.destroy();
    this.panel?.destroy();
    this.root.remove();
  }

  #load(run, id) {
    this.#pause();
    const left = (this.wasLeft = placeOf(run.algorithm, id));
    const index = left ? left.index : this.#landing(run);
    const pace = !this.run && !this.host.standalone && recall(`${run.algorithm}.pace`);
    if (pace) this.transport.pace = pace;
    Object.assign(this, { run, id, cursor: new Cursor(run.steps) });
    this.panel?.destroy();
    this.panel?.element.remove();
    this.panel?.header?.remove();
    const goTo = (step) => {
      this.root.focus({ preventScroll: true });
      this.seek(step);
    };
    this.panel = new PANELS[run.algorithm](run, goTo, () => this.#show());
    this.stage.append(...[this.panel.header, this.panel.element].filter(Boolean));
    this.tags = new Map(run.costs?.entries());
    this.root.dataset.algorithm = this.stage.dataset.algorithm = run.algorithm;
    this.#setPredicting(left ? left.predicting : this.predicting);
    this.cursor.moveTo(this.cursor.last);
    this.graph.setLegend(run.legend);
    this.graph.setPicture(run.picture, [...this.cursor.members]);
    this.#goTo(index);
  }

  /** Where to open a new run: after a change of settings, at the first step that they affect. */
  #landing(run) {
    // From the tab, since a run that takes a while comes to a new player.
    const before = this.place ?? (this.host.standalone ? null : recall(run.algorithm));
    if (before?.picture !== run.picture.id) return 0;
    return before.ended ? run.steps.length - 1 : run.anchor;
  }

  #setPredicting(on) {
    this.predicting = on;
    document.body.classList.toggle("domset-predicting", on); // the page hides what would give answers away
    this.transport.predict.setAttribute("aria-pressed", on);
    this.quiz.reset(this.run, on ? keptAnswers(this.id) : []);
    const names = Object.keys(PANELS[this.run.algorithm].units);
    this.transport.setUnits(["move", ...names, ...(this.predicting ? ["question"] : [])]);
  }

  #neighbour(direction) {
    const unit = this.transport.units.value;
    const kinds = PANELS[this.run.algorithm].units[unit];
    return this.cursor.find(direction, (step) => (unit === "question" ? step.question : !kinds || kinds.includes(step.kind)));
  }

  #advance() {
    if (this.quiz.question) return this.quiz.pass();
    const target = this.#neighbour(+1);
    const due = this.predicting ? this.cursor.find(+1, (_, index) => this.quiz.isDue(index)) : Infinity;
    if (due > target || !this.quiz.isDue(due)) return this.#goTo(target);
    this.#pause();
    this.cursor.moveTo(due - 1);
    this.quiz.ask(due);
    this.#show();
  }

  #goTo(index) {
    if (this.quiz.question) this.root.focus({ preventScroll: true });
    this.quiz.close();
    this.cursor.moveTo(index);
    const { id, run, cursor, predicting } = this;
    const ended = cursor.index === cursor.last;
    this.place = { id, picture: run.picture.id, index: cursor.index, ended, predicting };
    keep(run.algorithm, this.place);
    if (predicting) keepAnswers(id, [...this.quiz.results]);
    document.body.classList.toggle("domset-ended", ended);
    this.panel.leave?.();
    this.#show();
  }

  #pick(vertex) {
    if (this.quiz.question) this.quiz.answer(vertex);
    else this.panel.pick(vertex);
  }

  #show() {
    const { index, last, step } = this.cursor;
    const { run, panel, predicting, quiz: { question } } = this;
    const look = { ...this.cursor.look(Boolean(question)), tags: this.tags };
    this.graph.setPickable(question ? question.kind === "vertex" : Boolean(panel.pick));
    this.graph.show(panel.look?.(index, look) ?? look);
    this.#showPanel();
    this.transport.show(index, last, Boolean(this.timer));
    const counts = `: ${number(step.size)} in the set, ${number(step.missing)} not yet dominated`;
    this.tally.replaceChildren(el("b", {}, run.title), PANELS[run.algorithm].hidesCounts ? "" : counts);
    // The summary would give answers away.
    this.heading.textContent = this.heading.title = predicting ? this.quiz.score() : `Whole run: ${run.summary}`;
    const reply = !question && panel.reply?.();
    const [verdict, text] = question ? [el("b", {}, "Predict. "), question.prompt] : reply ? ["", reply.text] : (predicting && this.quiz.feedback(index)) || ["", step.text];
    const score = predicting && index === last && !reply ? [" ", el("b", {}, this.quiz.score())] : [];
    this.sentence.replaceChildren(verdict, ...worded(text, run.algorithm), ...score);
    this.sentence.classList.toggle("long", this.sentence.textContent.length > 190);
    this.offers.replaceChildren(...(reply?.buttons ?? []));
    this.offers.hidden = !this.offers.children.length;
  }

  #showPanel() {
    this.panel.show(this.cursor.index, Boolean(this.quiz.question), this.cursor.members, this.predicting);
  }

  #togglePlay() {
    if (this.timer || !this.run) return this.#pause();
    if (this.cursor.index === this.cursor.last) this.#goTo(0);
    const tick = () => {
      this.timer = setTimeout(tick, 1000 / Number(this.transport.speed.value));
      this.#advance();
      if (this.cursor.index === this.cursor.last) this.#pause();
    };
    tick();
  }

  #pause() {
    clearTimeout(this.timer);
    this.timer = null;
    if (this.cursor) this.transport.show(this.cursor.index, this.cursor.last, false);
  }

  /** Switching Predict on starts the quiz afresh. */
  #togglePredict() {
    keepAnswers(this.id, []);
    this.#setPredicting(!this.predicting);
    this.#goTo(this.predicting && this.cursor.index === this.cursor.last ? 0 : this.cursor.index);
  }

  /** The style alone fills the window, so this works too where full screen is refused. */
  #present(on) {
    this.root.classList.toggle("presenting", on);
    this.transport.present.setAttribute("aria-pressed", on);
    if (on) this.root.requestFullscreen?.().catch(() => {});
    else if (this.root.matches(":fullscreen")) document.exitFullscreen();
  }
}
