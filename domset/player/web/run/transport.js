// The row of controls under the player.
import { button, el, number, svg } from "../core/dom.js";

const ICONS = {
  first: "M3 3h2v10H3zM14 3v10L6 8z",
  previous: "M10.5 2 12 3.5 7.5 8 12 12.5 10.5 14 4.5 8z",
  play: "M4 2v12l10-6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  next: "M5.5 2 4 3.5 8.5 8 4 12.5 5.5 14 11.5 8z",
  last: "M11 3h2v10h-2zM2 3v10l8-5z",
};
const SPEEDS = [0.5, 1, 2, 5, 20];

const icon = (name) => svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));

const iconButton = (name, label, keys, action) =>
  button(icon(name), `${label} (${keys})`, action, { "aria-label": label, class: `icon ${name}` });

export class Transport {
  constructor(actions) {
    this.play = iconButton("play", "Play", "space", actions.toggle);
    this.slider = el("input", {
      type: "range",
      min: 0,
      "aria-label": "Step",
      title: "Drag to any step of the run",
      oninput: () => actions.seek(Number(this.slider.value)),
    });
    this.count = el("span", { class: "count" });
    this.units = el("select", { title: "How far one press of next or previous goes" });
    this.speed = el("select", { title: "Steps a second while playing" },
      SPEEDS.map((speed) => el("option", { value: speed, selected: speed === 1 }, `${speed}×`)));
    this.predict = button("Predict", "Stop before the steps that matter, and ask what comes next", actions.predict, { "aria-pressed": "false" });
    this.present = button("Present", "Full screen with large type; Page Up and Page Down step, Esc leaves", actions.present, { "aria-pressed": "false" });
    this.element = el("div", { class: "transport" },
      el("div", { class: "buttons moves" },
        iconButton("first", "First step", "Home", actions.first),
        iconButton("previous", "Previous step", "←", actions.previous),
        this.play,
        iconButton("next", "Next step", "→", actions.next),
        iconButton("last", "Last step", "End", actions.last)),
      el("div", { class: "seek" }, this.slider, this.count),
      el("label", { class: "unit" }, "Go by", this.units),
      el("label", { class: "speed" }, "Speed", this.speed),
      el("div", { class: "buttons modes" }, this.predict, this.present,
        actions.share && button("Share", "A link, a lesson file, an offline page, slides or a GIF", actions.share, { class: "share" })));
  }

  /** What the user chose, for the player that takes this one's place. */
  get pace() {
    return { unit: this.units.value, speed: this.speed.value };
  }

  set pace({ unit, speed }) {
    this.units.replaceChildren(el("option", {}, unit));
    this.speed.value = speed;
  }

  setUnits(names) {
    const chosen = this.units.value;
    this.units.replaceChildren(...names.map((name) => el("option", { selected: name === chosen }, name)));
  }

  show(index, last, playing) {
    this.slider.max = last;
    this.slider.value = index;
    this.count.textContent = `${number(index)} / ${number(last)}`;
    this.count.style.minWidth = `${2 * number(last).length + 2}ch`;
    const label = playing ? "Pause" : "Play";
    if (this.play.getAttribute("aria-label") === label) return;
    this.play.setAttribute("aria-label", label);
    this.play.title = `${label} (space)`;
    this.play.replaceChildren(icon(label.toLowerCase()));
  }
}
