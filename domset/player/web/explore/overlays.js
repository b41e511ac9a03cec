// The three things that the picture can show, each as what the graph view takes and a legend.
import { linesOf } from "../graph/marks.js";

function set({ answers, graph, members }) {
  return { legend: ["member", ...(answers.kind.sites ? ["site"] : []), members.size ? "dominated" : "open", ...linesOf(answers.kind, graph.picture)], tags: graph.rule.costTags };
}

function roles(view) {
  const { answers, graph, choices } = view;
  if (!answers.roles) return set(view);
  const states = new Map(graph.picture.names.map((_, vertex) => [vertex, answers.roleOf(vertex)]));
  const legend = [choices.any ? "best" : answers.kind.costs ? "cheapest" : "every", "some", "none", ...(answers.roles.includes("u") ? ["unknown"] : [])];
  return { legend, states, bare: true, tags: graph.rule.costTags };
}

/** A banned vertex dominates no one, so it is shaded only where a path runs through it. */
function withoutBanned(paths, bans) {
  const passed = new Set(paths.values());
  return new Map([...paths].filter(([vertex]) => passed.has(vertex) || !bans.includes(vertex)));
}

function proof(view) {
  const { answers, graph, members, choices: { bans } } = view;
  if (!answers.proof) return set(view);
  const { packing, weights } = answers.proof;
  const [marked, look] = packing ? [packing, "witness"] : [weights.map(([vertex]) => vertex), "weighted"];
  const states = new Map(marked.map((vertex) => [vertex, members.has(vertex) ? "both" : look]));
  const legend = [look, ...(marked.some((vertex) => members.has(vertex)) ? ["both"] : []), "member"];
  if (packing) return { legend, states, bare: true, shades: packing.map((vertex) => withoutBanned(graph.rule.pathsTo(vertex), bans)) };
  const costs = graph.rule.costTags;
  answers.weightTags ??= new Map([...costs, ...weights.map(([vertex, text]) => [vertex, costs.size ? `${costs.get(vertex)} [${text}]` : text])]);
  return { legend, states, bare: true, tags: answers.weightTags };
}

export const OVERLAYS = { set, roles, proof };
