// Elements are only ever built here, from text nodes, so a label can never become markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return element;
}

export const el = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (label, help, onclick, attributes = {}) =>
  el("button", { type: "button", title: help, onclick, ...attributes }, label);

export const number = new Intl.NumberFormat("en", { maximumSignificantDigits: 10 }).format;

export const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

export function shortened(text, most) {
  const letters = [...text];
  return letters.length <= most ? text : `${letters.slice(0, most - 1).join("")}…`;
}

/** A vertex's name as it stands in a sentence, marked as `phrases.vertex_name` marks it. */
export const vertexName = (name) => `‹${shortened(name, 28).replaceAll("‹", "<").replaceAll("›", ">")}›`;

export const listedVertices = (names, most = 6) => listed(names, most, vertexName);

export function listed(names, most = 6, written = (name) => shortened(name, 28)) {
  const shown = names.slice(0, names.length > most ? most - 1 : most).map(written);
  if (shown.length < names.length) shown.push(`${number(names.length - shown.length)} more`);
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export const gamma = ({ subscript }) => ["γ", ...(subscript ? [el("sub", {}, subscript)] : [])];

/** Streamlit tells a component its colours but not the theme's name: light text means dark. */
export function followTheme(root) {
  const [red, green, blue] = getComputedStyle(root).color.match(/[\d.]+/g)?.map(Number) ?? [0, 0, 0];
  root.classList.toggle("dark", red + green + blue > 384);
}
