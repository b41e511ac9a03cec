// Turns a sentence into elements: a vertex's name gets a look of its own, and a term of the
// glossary explains itself on tap, hover or focus.
import { el } from "./dom.js";
import glossary from "./glossary.js";

const patterns = new Map();

/** The glossary's terms for one algorithm, and a pattern with a group for each. */
function termsFor(topic) {
  if (!patterns.has(topic)) {
    const terms = glossary.filter(({ only }) => !only || only.includes(topic));
    patterns.set(topic, { terms, pattern: new RegExp(`‹([^‹›]*)›|${terms.map(({ pattern }) => `(${pattern})`).join("|")}`, "g") });
  }
  return patterns.get(topic);
}

export const term = (word, meaning) => el("span", { class: "domset-term", tabindex: 0, "data-meaning": meaning }, word);

/** Only a term's first use is marked; texts that stand together can share one `seen`. */
export function worded(text, topic = "", seen = new Set()) {
  const { terms, pattern } = termsFor(topic);
  const parts = [];
  let end = 0;
  for (const found of text.matchAll(pattern)) {
    const group = found.findLastIndex((part) => part !== undefined);
    if (group > 1 && seen.has(group)) continue;
    seen.add(group);
    const name = () => el("span", { class: "vertex-name" }, el("i", {}, "‹"), found[1], el("i", {}, "›"));
    parts.push(text.slice(end, found.index), group === 1 ? name() : term(found[0], terms[group - 2].meaning));
    end = found.index + found[0].length;
  }
  return [...parts, text.slice(end)];
}

// One tooltip serves the whole document, so that terms in HTML from Python work too.
let tooltip = null;

function explain(event) {
  const word = event.composedPath()[0].closest?.("[data-meaning]");
  tooltip?.remove();
  if (!word || event.key === "Escape" || event.type === "scroll") return;
  tooltip = el("div", { class: "domset-meaning", role: "tooltip", popover: "manual" }, word.dataset.meaning);
  document.body.append(tooltip);
  tooltip.showPopover?.(); // above a player that fills the screen
  const [box, { width, height }] = [word.getBoundingClientRect(), tooltip.getBoundingClientRect()];
  tooltip.style.left = `${Math.max(8, Math.min(innerWidth - width - 8, box.left + box.width / 2 - width / 2))}px`;
  tooltip.style.top = `${box.top > height + 12 ? box.top - height - 6 : box.bottom + 6}px`;
}

// Events that stay inside a view's shadow root never reach the document, so moves are heard instead.
for (const name of ["pointermove", "click", "keyup", "scroll"]) document.addEventListener(name, explain, { capture: true, passive: true });
