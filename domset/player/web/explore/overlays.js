// The three things that the picture can show, each as what the graph view takes and a legend.
import { linesOf } from "../graph/marks.js";

function set({ answers, graph, badges }) {
  const marks = [...new Set(badges.values())];
  return { legend: ["member", answers.best?.members ? "dominated" : "open", ...linesOf(answers.kind, graph.picture), ...marks], tags: graph.rule.costTags };
}

function roles(view) {
  const { answers, graph } = view;
  if (!answers.roles) return set(view);
  const states = new Map(graph.picture.names.map((_, vertex) => [vertex, answers.roleOf(vertex)]));
  const legend = [answers.kind.costs ? "cheapest" : "every", "some", "none", ...(answers.roles.includes("u") ? ["unknown"] : [])];
  return { legend, states, bare: true, tags: graph.rule.costTags };
}

function proof(view) {
  const { answers, graph, members } = view;
  if (!answers.proof) return set(view);
  const { packing, weights } = answers.proof;
  const [marked, look] = packing ? [packing, "witness"] : [weights.map(([vertex]) => vertex), "weighted"];
  const states = new Map(marked.map((vertex) => [vertex, members.has(vertex) ? "both" : look]));
  const legend = [look, ...(marked.some((vertex) => members.has(vertex)) ? ["both"] : []), "member"];
  if (packing) return { legend, states, bare: true, shades: packing.map((vertex) => graph.rule.pathsTo(vertex)) };
  answers.weightTags ??= new Map(weights.map(([vertex, text]) => [vertex, text]));
  return { legend, states, bare: true, tags: answers.weightTags };
}

export const OVERLAYS = { set, roles, proof };
