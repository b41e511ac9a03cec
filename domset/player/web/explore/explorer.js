// Explore: the graph fills the screen and answers questions. Only a new pin or ban asks the solver.
import { keep, recall, unpacked } from "../core/data.js";
import { button, el, followTheme, shortened } from "../core/dom.js";
import { GraphView } from "../graph/graph_view.js";
import { Answers, difference } from "./answers.js";
import { Choices } from "./choices.js";
import { Finder } from "./finder.js";
import { OVERLAYS } from "./overlays.js";
import { saveMenu } from "./saving.js";
import { sentence, status } from "./sentences.js";
import { worded } from "../core/words.js";

const MOST_BADGES = 60;

export class Explorer {
  constructor(parent, host) {
    Object.assign(this, { host, overlay: "set", members: new Set(), place: 0 });
    this.graph = new GraphView({
      legend: [],
      veil: 0.6,
      onPick: (vertex) => this.#select(vertex === this.selected && !this.news ? undefined : vertex),
      onBackground: () => this.#select(undefined),
    });
    this.graph.setPickable(true);
    this.finder = new Finder((vertex) => this.#select(vertex, true));
    this.saving = saveMenu(this);
    this.status = el("p", { class: "verdict", role: "status" });
    this.sentence = el("p", { class: "sentence", "aria-live": "polite", tabindex: 0 });
    const ask = (change) => () => {
      change();
      Object.assign(this, { isCurrent: false, left: null });
      this.#show();
    };
    const b = (this.buttons = {
      previous: button("‹", "The set before this one", () => this.#leaf(-1), { "aria-label": "Previous set", class: "leaf" }),
      next: button("›", "Another set that is just as good", () => this.#leaf(+1), { "aria-label": "Next set", class: "leaf" }),
      proof: button("Why no smaller?", "Draw a proof that you can check by eye", () => this.#toggle("proof")),
      roles: button("Roles", "Colour each vertex: in every best set, in some, or in none", () => this.#toggle("roles")),
      share: button("Share", "A link, a lesson file or an offline page", () => this.choices.send({ share: true })),
      pin: button("Pin", "What if this vertex must be in the set?", ask(() => this.choices.toggle("pins", this.selected))),
      ban: button("Ban", "What if this vertex may not be in the set?", ask(() => this.choices.toggle("bans", this.selected))),
      undo: button("Undo", "Take back the last pin or ban", ask(() => this.choices.undo())),
      release: button("Release all", "Drop every pin and ban", ask(() => this.choices.set({ pins: [], bans: [] }))),
    });
    this.root = el("div", { class: "domset board explorer", hidden: true, onkeydown: (event) => event.key === "Escape" && this.#select(undefined) },
      el("div", { class: "bar" },
        el("div", { class: "standing" }, b.previous, b.next, this.status),
        el("div", { class: "buttons tools" }, b.proof, b.roles, this.finder.element, this.saving.element, b.share)),
      this.graph.element, this.graph.legend,
      // Pin and Ban come last, so that they stay under the pointer when the others appear.
      el("div", { class: "narration" }, this.sentence, el("div", { class: "buttons choosing" }, b.release, b.undo, b.pin, b.ban)));
    parent.append(this.root);
  }

  /** `found` holds the answers so far; `start` names a lesson, whose set and overlay are taken once. */
  async update(data) {
    if (this.choices && JSON.stringify(data) === JSON.stringify(this.latest)) return this.#followTheme();
    this.latest = data;
    const isLesson = data.start && data.start !== (this.started ?? recall("explore.started"));
    // Once vertices have been dragged here, the server's picture is only an echo.
    const isKept = data.graph === this.choices?.graph && !isLesson && (this.hasMoved || data.picture === this.packed);
    const [picture, found] = await Promise.all([isKept ? this.graph.picture : unpacked(data.picture), unpacked(data.found)]);
    if (this.latest !== data) return;
    this.root.hidden = false;
    followTheme(this.root);
    if (data.graph !== this.choices?.graph || isLesson) this.#begin(data, picture, isLesson);
    this.packed = data.picture;
    if (this.host.standalone) found.isWorking = found.isSearching = false; // nothing more will come
    this.isCurrent = this.choices.hear(data);
    // A lesson's set is one of a list, not the outcome of a pin, so it keeps its place in that list.
    const isAsOpened = this.isFromLesson && !this.choices.past.length;
    if (this.isCurrent) this.#take(new Answers(found, this.choices.any && !isAsOpened));
    this.graph.setPicture(picture, this.#mostImportant(picture), this.answers.kind);
    this.#show();
  }

  destroy() {
    this.latest = null;
    this.choices?.stop();
    this.graph.destroy();
    this.root.remove();
  }

  #followTheme() {
    followTheme(this.root);
    this.graph.refresh();
  }

  #begin(data, picture, isLesson) {
    this.choices?.stop();
    this.choices = new Choices(this.host, data.graph, () => ({ shown: this.members.size ? [...this.members] : null, overlay: this.overlay }));
    this.finder.setNames(picture.names);
    this.graph.aside = shortened(data.title, 40);
    // Places must stay where they lie, or their ranges would lie.
    this.graph.onMove = data.isMap ? null : (...move) => this.#move(...move);
    if (isLesson) keep("explore.started", (this.started = data.start));
    const left = !isLesson && !this.host.standalone && recall("explore");
    this.left = left?.graph === data.graph ? left : null;
    const overlay = this.answers && !isLesson && data.isMap ? this.overlay : data.overlay;
    Object.assign(this, { overlay, wanted: data.wanted, selected: undefined, question: null, members: new Set(), hasMoved: false, news: null, isFromLesson: isLesson });
  }

  #take(answers) {
    const question = `${answers.kind.id} ${this.choices.pins} ${this.choices.bans}`;
    const isSameKind = answers.kind.id === this.answers?.kind.id;
    this.answers = answers;
    if (!isSameKind) Object.assign(this, { members: new Set(), news: null, question: null });
    if (answers.best?.text) this.question = null;
    if (!answers.best?.members) return;
    if (question !== this.question) {
      const news = this.members.size ? "chosen" : null;
      Object.assign(this, { question, before: this.members, members: new Set(answers.shown), news });
      if (news) this.overlay = "set";
      // After a reload the default question may come first, so this waits for its own.
      const { left } = this;
      if (left?.question === question) Object.assign(this, { wanted: left.members, overlay: left.overlay, news: null, left: null });
    }
    // A set that was on show before a reload comes back once the list holds it.
    if (this.wanted && answers.placeOf(this.wanted) >= 0) this.members = new Set(this.wanted);
    if (answers.sets) this.wanted = null;
    this.place = answers.placeOf(this.members);
    if (this.place < 0) this.news = null; // a better set has come
    if (this.place < 0) [this.members, this.place] = [new Set(answers.shown), answers.placeOf(answers.shown)];
  }

  /** The members with most neighbours, whose names are drawn first. */
  #mostImportant(picture) {
    const degrees = new Int32Array(picture.names.length);
    for (const end of picture.edges) degrees[end] += 1;
    return [...this.answers.first].sort((a, b) => degrees[b] - degrees[a]);
  }

  #select(vertex, find = false) {
    this.saving.close();
    Object.assign(this, { selected: vertex, news: null });
    this.#show(find);
    if (vertex !== undefined) this.graph.handles.goTo(vertex);
  }

  #move(vertex, { x, y }, isLast) {
    const point = { x: Math.round(x * 10) / 10, y: Math.round(y * 10) / 10 };
    this.hasMoved = true;
    this.graph.moveVertex(vertex, point);
    if (isLast) this.choices.move(vertex, point);
  }

  #leaf(step) {
    const count = this.answers.changes.length;
    if (count < 2 || !this.isCurrent) return;
    this.place = (this.place + step + count) % count;
    Object.assign(this, { before: this.members, members: this.answers.setAt(this.place), news: "leafed", overlay: "set" });
    this.#remember();
  }

  #toggle(overlay) {
    if (this.buttons[overlay].ariaDisabled === "true") return;
    Object.assign(this, { overlay: this.overlay === overlay ? "set" : overlay, selected: undefined, news: null });
    this.#remember();
  }

  #remember() {
    keep("explore", { graph: this.choices.graph, question: this.question, members: [...this.members], overlay: this.overlay });
    this.#show();
  }

  #badges() {
    const { choices, members, before, answers } = this;
    const changes = this.news && this.isCurrent && answers.best?.members ? { fresh: difference(members, before), gone: difference(before, members) } : {};
    const marked = { ...changes, pinned: choices.pins, banned: choices.bans, stranded: (this.isCurrent && answers.best?.vertices) || [] };
    return new Map(Object.entries(marked).flatMap(([badge, vertices]) => vertices.slice(0, MOST_BADGES).map((vertex) => [vertex, badge])));
  }

  #show(find = false) {
    const { graph, answers, choices, selected, buttons, host: { standalone } } = this;
    const members = this.isCurrent && answers.best?.text ? new Set() : this.members;
    const badges = this.#badges();
    const { legend, ...look } = OVERLAYS[this.overlay]({ graph, answers, members, choices });
    graph.setLegend([...legend, ...new Set(badges.values())]);
    graph.show({ members, badges, ...look });
    const outwards = this.overlay === "proof" ? !answers.proof?.packing?.includes(selected) : members.has(selected);
    graph.select(selected, selected !== undefined && (outwards ? graph.rule.pathsFrom([selected]) : graph.rule.pathsTo(selected)), find);

    this.status.replaceChildren(...status(this));
    this.sentence.replaceChildren(...worded(sentence(this)));
    this.sentence.classList.toggle("long", this.sentence.textContent.length > 150);
    // Not `disabled`, which would throw the keyboard's focus out.
    buttons.previous.ariaDisabled = buttons.next.ariaDisabled = answers.changes.length < 2;
    const isRefused = Boolean(this.isCurrent && answers.best?.text);
    for (const name of ["proof", "roles"]) Object.assign(buttons[name], { ariaPressed: this.overlay === name && !isRefused, ariaDisabled: isRefused });
    buttons.pin.hidden = buttons.ban.hidden = standalone || selected === undefined || answers.kind.sites?.includes(selected) === false;
    buttons.pin.ariaPressed = choices.pins.includes(selected);
    buttons.ban.ariaPressed = choices.bans.includes(selected);
    buttons.undo.hidden = !choices.past.length || !(choices.any || this.news === "chosen");
    buttons.release.hidden = standalone || !choices.any;
    buttons.share.hidden = Boolean(standalone);
    this.saving.opener.disabled = !members.size || !this.isCurrent;
  }
}
