// How each state of a vertex looks: an Okabe–Ito colour, and a shape that reads in grey too.
import { el } from "../core/dom.js";

export function palette(root) {
  const style = getComputedStyle(root);
  const names = ["ink", "paper", "muted", "edge", "accent", "dominated", "square", "good", "bad", "glow"];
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

function diamond(ctx, r) {
  for (const [x, y] of [[1, 0], [0, 1], [-1, 0], [0, -1]]) ctx.lineTo(1.3 * r * x, 1.3 * r * y);
  ctx.closePath();
}

export const SHADES = ["#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#b8a900", "#8d7be0"];

const STATES = {
  member: { name: "in the set", shape: square, fill: "#0072B2", text: "#fff", line: 2 },
  forced: { name: "forced", shape: hexagon, fill: "#CC79A7", text: "#000", line: 3 },
  dominated: { name: "dominated", shape: circle, line: 1.2 },
  open: { name: "not yet dominated", shape: circle, fill: "#F0E442", text: "#000", line: 2.2, dash: true },
  leaf: { name: "excluded leaf", shape: leaf, fill: "#c4c8cc", text: "#000", line: 1 },
  out: { name: "ruled out", shape: leaf, fill: "#c4c8cc", text: "#000", line: 1 },
  needy: { name: "ruled out, undominated", shape: leaf, fill: "#F0E442", text: "#000", line: 2.2, dash: true },
  waived: { name: "comes free", shape: circle, fill: "#ffffff", text: "#000", line: 1.6, dash: true },
  folded: { name: "decided later", shape: diamond, fill: "#b9aef0", text: "#000", line: 1.6 },
  every: { name: "in every smallest set", shape: square, fill: "#0072B2", text: "#fff", line: 2 },
  cheapest: { name: "in every cheapest set", shape: square, fill: "#0072B2", text: "#fff", line: 2 },
  best: { name: "in every best set with your choices", shape: square, fill: "#0072B2", text: "#fff", line: 2 },
  some: { name: "in some", shape: diamond, fill: "#E69F00", text: "#000", line: 1.6 },
  none: { name: "in none", shape: circle, line: 1.2 },
  unknown: { name: "not decided", shape: circle, fill: "#F0E442", text: "#000", line: 2.2, dash: true },
  witness: { name: "needs a member of its own", shape: diamond, fill: "#E69F00", text: "#000", line: 2 },
  weighted: { name: "has a weight", shape: diamond, fill: "#E69F00", text: "#000", line: 1.6 },
  both: { name: "the same, and in the set", shape: diamond, fill: "#0072B2", text: "#fff", line: 2 },
};

const BADGES = {
  fresh: { name: "just added", sign: "+", colour: "#009E73", on: "member" },
  gone: { name: "just removed", sign: "−", colour: "#D55E00", dash: true, on: "dominated" },
  struck: { name: "just ruled out", sign: "×", colour: "#D55E00", dash: true, on: "out" },
  about: { name: "in question", sign: "!", colour: "#A04879", on: "open" },
  redundant: { name: "redundant", sign: "!", colour: "#D55E00", dash: true, on: "member" },
  lonely: { name: "needs a member too", sign: "0", colour: "#9c8f00", on: "member" },
  hint: { name: "hint", sign: "?", colour: "#009E73", on: "open" },
  selected: { name: "selected", sign: "•", colour: "#009E73", on: "dominated" },
  pinned: { name: "pinned", sign: "✓", colour: "#A04879", on: "member" },
  banned: { name: "banned", sign: "×", colour: "#A04879", dash: true, on: "dominated" },
  stranded: { name: "the trouble", sign: "!", colour: "#D55E00", on: "open" },
};

const LINES = {
  edge: "dominating edge",
  farther: "reaches on",
  backbone: "joins two members",
  clash: "members may not touch",
  set: "a set",
  range: "a member's range",
};

export const stateName = (state) => (STATES[state] ?? BADGES[state]).name;

export const isProminent = (state) => STATES[state].shape !== circle && STATES[state].shape !== leaf;

/** Vertices too small for a shape: the ordinary ones first, and the prominent ones larger on top. */
export function drawDots(ctx, colours, vertices, points, states, radius) {
  for (const state of Object.keys(STATES).sort((a, b) => isProminent(a) - isProminent(b))) {
    const { fill } = STATES[state];
    const half = isProminent(state) ? radius * 1.2 + (vertices.length > 10000 ? 0 : 0.6) : radius * 0.8;
    ctx.fillStyle = fill === STATES.member.fill ? colours.accent : (fill ?? colours.edge);
    for (const vertex of vertices) {
      if (states[vertex] === state) ctx.fillRect(points[vertex].x - half, points[vertex].y - half, 2 * half, 2 * half);
    }
  }
}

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
  return keys.map((key) => {
    if (key in LINES) return el("li", {}, el("span", { class: `sample ${key}` }), LINES[key]);
    const canvas = el("canvas", { width: 84, height: 84, "aria-hidden": "true" });
    const ctx = canvas.getContext("2d");
    ctx.setTransform(3, 0, 0, 3, 42, 42);
    const badge = key in BADGES ? key : null;
    drawMark(ctx, colours, { state: badge ? BADGES[key].on : key, badge, radius: badge ? 6.5 : 9 });
    return el("li", {}, canvas, stateName(key));
  });
}

/** The lines that a kind of domination draws. */
export const linesOf = (kind, picture) =>
  [picture.range ? "range" : "edge", kind.distance > 1 && "farther", !kind.independent && (kind.connected || kind.total) && "backbone"].filter(Boolean);
