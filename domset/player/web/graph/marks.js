// Draws a vertex's mark, its badge and the legend, as `drawing/looks.json` describes them.
import { el } from "../core/dom.js";
import looks from "../core/looks.js";
import { worded } from "../core/words.js";

const { states: STATES, badges: BADGES, lines: LINES, areas: AREAS } = looks;
export const SHADES = looks.shades.map((name) => looks.palette[name]);

/** Every colour by its name, as the theme of this element has it. */
export function palette(root) {
  const style = getComputedStyle(root);
  const themed = Object.keys(looks.themes.light).map((name) => [name, style.getPropertyValue(`--${name}`).trim()]);
  return { ...looks.palette, ...Object.fromEntries(themed), font: style.fontFamily };
}

function outline(ctx, shape, radius) {
  const { half, rounding, corners } = looks.shapes[shape];
  ctx.beginPath();
  if (half) ctx.roundRect(-half * radius, -half * radius, 2 * half * radius, 2 * half * radius, rounding.map((share) => share * radius));
  else if (corners) for (const [x, y] of corners) ctx.lineTo(x * radius, y * radius);
  else ctx.arc(0, 0, radius, 0, 2 * Math.PI);
  ctx.closePath();
}

export const stateName = (key) => (STATES[key] ?? BADGES[key] ?? LINES[key] ?? AREAS[key]).text;

export const isProminent = (state) => Boolean(STATES[state].prominent);

/** Vertices too small for a shape: the ordinary ones first, and the prominent ones larger on top. */
export function drawDots(ctx, colours, vertices, points, states, radius) {
  for (const state of Object.keys(STATES).sort((a, b) => isProminent(a) - isProminent(b))) {
    const { fill } = STATES[state];
    const half = isProminent(state) ? radius * 1.2 + (vertices.length > 10000 ? 0 : 0.6) : radius * 0.8;
    ctx.fillStyle = { blue: colours.accent, dominated: colours.edge, paper: colours.edge }[fill] ?? colours[fill]; // pale dots would vanish
    for (const vertex of vertices) {
      if (states[vertex] === state) ctx.fillRect(points[vertex].x - half, points[vertex].y - half, 2 * half, 2 * half);
    }
  }
}

/** Draw one vertex around the origin. */
export function drawMark(ctx, colours, { state, badge, radius, label }) {
  const look = STATES[state];
  const weight = Math.min(1.3, radius / 13);
  outline(ctx, look.shape, radius);
  ctx.fillStyle = colours[look.fill];
  ctx.fill();
  ctx.strokeStyle = colours.ink;
  ctx.lineWidth = look.line * weight;
  ctx.setLineDash(look.dashed ? [radius * 0.3, radius * 0.22] : []);
  ctx.stroke();
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  if (label) {
    ctx.fillStyle = colours[look.ink];
    ctx.font = `600 ${radius * (label.length < 3 ? 1.1 : 0.9)}px ${colours.font}`;
    ctx.fillText(label, 0, radius * 0.06, radius * 1.75);
  }
  if (badge) drawBadge(ctx, colours, BADGES[badge], radius);
  ctx.setLineDash([]);
}

function drawBadge(ctx, colours, badge, radius) {
  const ring = radius * 1.38 + 1.5;
  outline(ctx, "circle", ring);
  ctx.strokeStyle = ctx.fillStyle = colours[badge.colour];
  ctx.lineWidth = Math.max(2, radius * 0.22);
  ctx.setLineDash(badge.dashed ? [ring * 0.4, ring * 0.22] : []);
  ctx.stroke();
  const size = Math.max(4.5, radius * 0.46);
  ctx.beginPath();
  ctx.arc(ring * 0.75, -ring * 0.75, size, 0, 2 * Math.PI);
  ctx.fill();
  ctx.fillStyle = colours.white;
  ctx.font = `700 ${size * 1.9}px ${colours.font}`;
  ctx.fillText(badge.sign, ring * 0.75, -ring * 0.73);
}

/** The legend is drawn by the code that draws the graph, so the two cannot drift apart. */
export function legendItems(keys, colours) {
  return keys.map((key) => {
    const words = el("span", {}, worded(stateName(key)));
    if (key in AREAS) return el("li", {}, el("span", { class: `sample ${key}` }), words);
    if (key in LINES) {
      const { width, dotted, colour } = LINES[key];
      return el("li", {}, el("span", { class: "sample", style: `border-top: ${width / 4}em ${dotted ? "dotted" : "solid"} var(--${colour})` }), words);
    }
    const canvas = el("canvas", { width: 84, height: 84, "aria-hidden": "true" });
    const ctx = canvas.getContext("2d");
    ctx.setTransform(3, 0, 0, 3, 42, 42);
    const badge = key in BADGES ? key : null;
    drawMark(ctx, colours, { state: badge ? BADGES[key].on : key, badge, radius: badge ? 6.5 : 9 });
    return el("li", {}, canvas, words);
  });
}

/** The lines that a kind of domination draws. */
export const linesOf = (kind, picture) =>
  [picture.range ? "range" : "edge", kind.distance > 1 && "farther", !kind.independent && (kind.connected || kind.total) && "backbone"].filter(Boolean);
