// Draw a graph. Each edit shows at once and goes to the server, which answers with a smallest set.
import { unpacked } from "../core/data.js";
import { button, el, followTheme, shortened } from "../core/dom.js";
import { EMPTY, edgeNear, freeSpot, fromPicture, toPicture, withChange, withEdgeToggled, withoutVertex, withVertex } from "./drawing.js";
import { GraphView } from "../graph/graph_view.js";

const EDGE_REACH = 12;

export class Editor {
  constructor(parent, host) {
    Object.assign(this, { host, author: Math.random().toString(36).slice(2), edits: 0 });
    this.graph = new GraphView({
      legend: ["member", "dominated", "selected", "edge"],
      fixed: true,
      onPick: (vertex) => this.#pick(vertex),
      onMove: (...move) => this.#move(...move),
      onBackground: (point) => this.#clickBackground(point),
    });
    this.graph.setPickable(true);
    this.name = el("input", { type: "text", "aria-label": "Name of the selected vertex", placeholder: "rename", maxlength: 80, onchange: () => this.#rename() });
    this.remove = button("Delete", "Delete the selected vertex or edge (Delete)", () => this.#deleteSelection());
    this.undo = button("Undo", "Take back the last edit (Ctrl+Z)", () => this.#travel(this.past, this.future));
    this.redo = button("Redo", "Make that edit again (Ctrl+Shift+Z)", () => this.#travel(this.future, this.past));
    this.sentence = el("p", { role: "status" });
    this.root = el("div", { class: "domset board editor", hidden: true, tabindex: -1, onkeydown: (event) => this.#key(event) },
      el("div", { class: "buttons" },
        button("Add vertex", "Add a vertex where there is most room", () => this.#add(freeSpot(this.drawing, this.frame.box))),
        this.name, this.remove, this.undo, this.redo,
        button("Clear", "Start from nothing; Undo brings the graph back", () => this.#edit(EMPTY))),
      this.graph.element, this.graph.legend, this.sentence);
    parent.append(this.root);
  }

  /** `revision` names the edit that the picture and the set answer, if they came from one. */
  async update(data) {
    this.latest = data;
    const picture = await unpacked(data.picture);
    if (this.latest !== data) return;
    this.root.hidden = false;
    followTheme(this.root);
    this.most = data.most;
    const foreign = !data.revision.startsWith(this.author);
    if (foreign && picture.id !== this.frame?.id) {
      Object.assign(this, { frame: picture, drawing: fromPicture(picture), past: [], future: [], selection: [], edits: 0 });
    }
    if ((foreign && !this.edits) || data.revision === this.#revision()) this.members = new Set(data.members);
    this.#draw();
  }

  destroy() {
    this.latest = null;
    this.graph.destroy();
    this.root.remove();
  }

  #revision() {
    return `${this.author}.${this.edits}`;
  }

  #edit(drawing, { selection = [], before = this.drawing } = {}) {
    this.past.push(before);
    this.future.length = 0;
    this.#adopt(drawing, selection);
  }

  #travel(from, to) {
    if (!from.length) return;
    to.push(this.drawing);
    this.#adopt(from.pop(), []);
  }

  #adopt(drawing, selection) {
    // Until the server answers, the old set stays, unless its vertices were renumbered.
    if (drawing.vertices.length < this.drawing.vertices.length) this.members = new Set();
    Object.assign(this, { drawing, selection, edits: this.edits + 1 });
    this.host.send({ ...drawing, revision: this.#revision() });
    this.#draw();
  }

  #inBox({ x, y }) {
    const [width, height] = this.frame.box;
    return { x: Math.round(Math.max(0, Math.min(width, x))), y: Math.round(Math.max(0, Math.min(height, y))) };
  }

  #add(point) {
    if (this.drawing.vertices.length >= this.most) this.sentence.textContent = `A drawing can hold ${this.most} vertices at most.`;
    else this.#edit(withVertex(this.drawing, this.#inBox(point)));
  }

  #select(selection) {
    this.selection = selection;
    this.#draw();
  }

  #clickBackground(point) {
    const edge = edgeNear(this.drawing, point, EDGE_REACH);
    this.root.focus({ preventScroll: true });
    if (edge || this.selection.length) this.#select(edge ?? []);
    else this.#add(point);
  }

  #pick(vertex) {
    if (this.selection.length !== 1) this.#select([vertex]);
    else if (this.selection[0] === vertex) this.#select([]);
    else this.#edit(withEdgeToggled(this.drawing, this.selection[0], vertex));
  }

  #move(vertex, point, isLast) {
    const before = this.undragged ?? this.drawing;
    this.undragged = isLast ? null : before;
    this.drawing = withChange(before, vertex, this.#inBox(point));
    if (isLast) this.#edit(this.drawing, { before });
    else this.#draw();
  }

  #rename() {
    const [name, [vertex]] = [this.name.value.trim(), this.selection];
    if (this.selection.length !== 1 || name === this.drawing.vertices[vertex].name) return;
    if (!name) this.sentence.textContent = "A vertex needs a name.";
    else if (this.drawing.vertices.some((other) => other.name === name)) this.sentence.textContent = `Another vertex is already called ${name}.`;
    else this.#edit(withChange(this.drawing, vertex, { name }), { selection: [vertex] });
  }

  #deleteSelection() {
    const [a, b] = this.selection;
    if (a === undefined) return;
    this.#edit(b === undefined ? withoutVertex(this.drawing, a) : withEdgeToggled(this.drawing, a, b));
    this.root.focus({ preventScroll: true });
  }

  #key(event) {
    if (event.target === this.name) return;
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z") {
      this.#travel(...(event.shiftKey ? [this.future, this.past] : [this.past, this.future]));
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.#deleteSelection();
    } else if (event.key === "Escape") {
      this.#select([]);
    } else {
      return;
    }
    event.preventDefault();
  }

  #draw() {
    const names = this.selection.map((vertex) => this.drawing.vertices[vertex].name);
    this.graph.setPicture(toPicture(this.drawing, this.frame));
    this.graph.show({ members: this.members, badges: new Map(this.selection.map((vertex) => [vertex, "selected"])) });
    this.remove.disabled = !names.length;
    // Not `disabled`, which would throw the keyboard's focus out at the last undo.
    this.undo.ariaDisabled = !this.past.length;
    this.redo.ariaDisabled = !this.future.length;
    this.name.disabled = names.length !== 1;
    if (this.selection !== this.named) this.name.value = names.length === 1 ? names[0] : "";
    this.named = this.selection;
    const [a, b] = names.map((name) => shortened(name, 20));
    this.sentence.textContent = [
      "Click empty space to add a vertex. Click two vertices to join or part them. Drag to move.",
      `${a} is selected. Click another vertex to join or part them, or rename or delete it above.`,
      `The edge between ${a} and ${b} is selected. Delete removes it.`,
    ][names.length];
  }
}
