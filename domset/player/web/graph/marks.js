// How each state of a vertex looks: an Okabe–Ito colour, and a shape that reads in grey too.
import { el } from "../core/dom.js";

export function palette(root) {
  const style = getComputedStyle(root);
  const names = ["ink", "paper", "muted", "edge", "accent", "dominated", "square"];
  const colours = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  return { ...colours, font: style.fontFamily };
}

const circle = (ctx, r) => ctx.arc(0, 0, r, 0, 2 * Math.PI);
const square = (ctx, r) => ctx.roundRect(-r * 0.95, -r * 0.95, r * 1.9, r * 1.9, r * 0.18);
const leaf = (ctx, r) => ctx.roundRect(-r * 0.9, -r * 0.9, r * 1.8, r * 1.8, [r, 0, r, 0]);

function hexagon(ctx, r) {
  for (let corner = 0; corner < 6; corner++) {
    const angle = (corner * Math.PI) / 3;
    ctx.lineTo(1.14 * r * Math.cos(angle), 1.14 * r * Math.sin(angle));
  }
  ctx.closePath();
}

const STATES = {
  member: { name: "in the set", shape: square, fill: "#0072B2", text: "#fff", line: 2 },
  forced: { name: "forced", shape: hexagon, fill: "#CC79A7", text: "#000", line: 3 },
  dominated: { name: "dominated", shape: circle, line: 1.2 },
  open: { name: "not yet dominated", shape: circle, fill: "#F0E442", text: "#000", line: 2.2, dash: true },
  leaf: { name: "excluded leaf", shape: leaf, fill: "#c4c8cc", text: "#000", line: 1 },
};

const BADGES = {
  fresh: { name: "just added", sign: "+", colour: "#009E73", on: "member" },
  gone: { name: "just removed", sign: "−", colour: "#D55E00", dash: true, on: "dominated" },
  redundant: { name: "redundant", sign: "!", colour: "#D55E00", dash: true, on: "member" },
  hint: { name: "hint", sign: "?", colour: "#009E73", on: "open" },
  selected: { name: "selected", sign: "•", colour: "#009E73", on: "dominated" },
};

export const stateName = (state) => (STATES[state] ?? BADGES[state]).name;

/** Draw one vertex around the origin. */
export function drawMark(ctx, colours, { state, badge, radius, label }) {
  const look = STATES[state];
  const weight = Math.min(1.3, radius / 13);
  ctx.beginPath();
  look.shape(ctx, radius);
  ctx.fillStyle = look.fill ?? colours.dominated;
  ctx.fill();
  ctx.strokeStyle = colours.ink;
  ctx.lineWidth = look.line * weight;
  ctx.setLineDash(look.dash ? [radius * 0.3, radius * 0.22] : []);
  ctx.stroke();
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  if (label) {
    ctx.fillStyle = look.text ?? colours.ink;
    ctx.font = `600 ${radius * (label.length < 3 ? 1.1 : 0.9)}px ${colours.font}`;
    ctx.fillText(label, 0, radius * 0.06, radius * 1.75);
  }
  if (badge) drawBadge(ctx, colours, BADGES[badge], radius);
  ctx.setLineDash([]);
}

function drawBadge(ctx, colours, badge, radius) {
  const ring = radius * 1.38 + 1.5;
  ctx.beginPath();
  circle(ctx, ring);
  ctx.strokeStyle = ctx.fillStyle = badge.colour;
  ctx.lineWidth = Math.max(2, radius * 0.22);
  ctx.setLineDash(badge.dash ? [ring * 0.4, ring * 0.22] : []);
  ctx.stroke();
  const size = Math.max(4.5, radius * 0.46);
  ctx.beginPath();
  ctx.arc(ring * 0.75, -ring * 0.75, size, 0, 2 * Math.PI);
  ctx.fill();
  ctx.fillStyle = "#fff";
  ctx.font = `700 ${size * 1.9}px ${colours.font}`;
  ctx.fillText(badge.sign, ring * 0.75, -ring * 0.73);
}

/** The legend is drawn by the code that draws the graph, so the two cannot drift apart. */
export function legendItems(keys, colours) {
  const items = keys.map((key) => {
    const canvas = el("canvas", { width: 84, height: 84, "aria-hidden": "true" });
    const ctx = canvas.getContext("2d");
    ctx.setTransform(3, 0, 0, 3, 42, 42);
    const badge = key in BADGES ? key : null;
    drawMark(ctx, colours, { state: badge ? BADGES[key].on : key, badge, radius: badge ? 6.5 : 9 });
    return el("li", {}, canvas, stateName(key));
  });
  return [...items, el("li", {}, el("span", { class: "edge-sample" }), "dominating edge")];
}
