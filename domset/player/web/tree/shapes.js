// A drawing as SVG. Only what is in view is built, and from afar only the lines.
//
// A node has x, y, its classes in `look`, a `title`, and the `step` that a click leads to. It may have
// `from` (where its edge starts), `bit` (the edge's label), `label` with `half` its width, a dot's
// `radius`, a `sign` below it, and `after` (the x at which a swap's arrow starts).
import { svg } from "../core/dom.js";

const MOST_IN_DETAIL = 170;
const LEAST_DETAILED = 0.45;
const HALF_HEIGHT = 11;

function detailed({ x, y, from, look, title, bit, label, half, radius, sign, after }) {
  const leftward = from && x < from.x - 1;
  return svg("g", { class: `edge ${look}` },
    svg("title", {}, title),
    from && svg("line", { x1: from.x, y1: from.y, x2: x, y2: label ? y - HALF_HEIGHT : y }),
    after !== undefined && svg("path", { class: "arrow", d: `M${after + 2} ${y}H${x - half - 2}m-5-4l5 4-5 4` }),
    bit && svg("text", { class: `bit ${leftward ? "leftward" : ""}`, x: (from.x + x) / 2 + (leftward ? -7 : 7), y: (from.y + y) / 2 + (from.x === x ? 4 : -1) }, bit),
    radius && svg("circle", { class: "node", cx: x, cy: y, r: radius }),
    label && [
      svg("rect", { class: "node", x: x - half, y: y - HALF_HEIGHT, width: 2 * half, height: 2 * HALF_HEIGHT, rx: 7 }),
      svg("text", { class: "label", x, y: y + 5 }, label),
    ],
    sign && svg("text", { class: "sign", x, y: y + (label ? 25 : 5) }, sign));
}

function outlines(nodes) {
  const lines = new Map();
  for (const { x, y, from, look } of nodes) {
    if (from) lines.set(look, `${lines.get(look) ?? ""}M${Math.round(from.x)} ${Math.round(from.y)}L${Math.round(x)} ${Math.round(y)}`);
  }
  return [...lines].map(([look, d]) => svg("path", { class: `edge outline ${look}`, d }));
}

export function drawNodes(nodes, { x, y, scale, room }) {
  const [left, top] = [-x / scale - 60, -y / scale - 30];
  const [right, bottom] = [left + room.width / scale + 120, top + room.height / scale + 60];
  const near = nodes.filter((node) => {
    const from = node.from ?? node;
    return Math.max(node.x, from.x) > left && Math.min(node.x, from.x) < right && node.y > top && from.y < bottom;
  });
  // A long row of siblings sends many edges through the view whose ends lie outside it.
  const isInside = (node) => node.x > left && node.x < right;
  const isDetailed = scale >= LEAST_DETAILED && near.filter(isInside).length <= MOST_IN_DETAIL;
  const inDetail = (node) => (isDetailed ? isInside(node) : scale >= LEAST_DETAILED && node.look.includes("current"));
  return svg("g", { transform: `translate(${x} ${y}) scale(${scale})` },
    outlines(near.filter((node) => !inDetail(node))), near.filter(inDetail).map(detailed));
}

/** The levels' names stay at the left edge, however the tree is moved. */
export function drawRows(rows, { y, scale, room }, gutter) {
  const placed = rows.map((row, order) => ({ ...row, order, top: row.top * scale + y, height: row.height * scale }))
    .filter(({ top, height }) => top + height > 0 && top < room.height && height >= 11);
  const band = (width) => placed.filter(({ order }) => order % 2 === 0).map(({ top, height }) => `M${-gutter} ${top}h${width}v${height}h${-width}z`).join("");
  return {
    bands: svg("path", { class: "band", d: band(room.width + gutter) }),
    names: svg("g", {}, svg("rect", { class: "gutter", x: -gutter, width: gutter, height: room.height }), svg("path", { class: "band", d: band(gutter) }),
      placed.map(({ top, height, name, isTaken }) => svg("text", { class: `level ${isTaken ? "strong" : "quiet"}`, x: -5, y: top + height / 2 + 4.5 }, name))),
  };
}
