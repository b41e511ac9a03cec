// What Explore says. Each function takes the explorer's state and changes nothing.
import { counted, gamma, listedVertices, number, shortened, vertexName } from "../core/dom.js";
import { difference } from "./answers.js";

const best = (kind) => (kind.costs ? "cheapest" : "smallest");
/** With pins or bans, the sets on show need not be smallest ones. */
export const bestSets = ({ answers, choices }, s = "") => (choices.any ? `best set${s} with your choices` : `${best(answers.kind)} set${s}`);
const named = ({ graph }, vertices, most = 6) => listedVertices([...vertices].sort((a, b) => a - b).map((vertex) => graph.picture.names[vertex]), most);
const isProved = (found) => found.cost === found.lower;
const doubted = (found) => `${number(found.cost)} found, lower bound ${number(found.lower)}`;

/** Such as "γ = 3, but 5 with your choices · set 1 of 10". */
export function status({ answers, choices, place, isCurrent }) {
  const { free, best: found, kind, sets, isWorking, changes } = answers;
  if (!free) return ["Solving…"];
  if (free.text) return [free.is_proved ? "No such set" : "No set found"];
  const parts = isProved(free) ? [...gamma(kind), ` = ${number(free.cost)}`] : [`${kind.costs ? "Cost" : "Size"} ${doubted(free)}`];
  if (!isCurrent || !found) return [...parts, " · solving…"];
  if (found.text) return [`No set${found.is_proved ? "" : " found"} with your choices`];
  if (choices.any) parts.push(`, ${found.cost > free.cost ? "but" : "and"} ${number(found.cost)} with your choices${isProved(found) ? "" : " (not proved)"}`);
  if (!isProved(found)) return [...parts, answers.isSearching ? " · searching on…" : ""];
  if (!sets) return [...parts, isWorking ? " · counting the sets…" : ""];
  const count = { all: "", more: "more than ", cut: "at least " }[sets.ending] + number(changes.length);
  return [...parts, ` · set ${number(place + 1)} of ${count}`];
}

export function sentence(view) {
  const { answers, selected, overlay, isCurrent, news } = view;
  if (!answers.best || !isCurrent) return answers.free ? "Asking the solver…" : "The solver is at work. Meanwhile you can zoom, search and point at vertices.";
  if (answers.best.text) return answers.best.text;
  if (selected !== undefined && !news) return overlay === "proof" && answers.proof ? vertexInProof(view) : vertexInSet(view);
  if (overlay === "proof") return answers.proof?.text ?? (answers.isWorking || answers.isSearching ? "Looking for a proof…" : "The search for a proof was stopped.");
  if (overlay === "roles") return roles(view);
  return view.choices.any ? withChoices(view) : news ? changed(view) : opening(view);
}

function opening({ answers: { best: found, kind }, members, graph }) {
  if (!graph.picture.names.length) return "This graph has no vertices, so the empty set dominates it.";
  const squares = members.size === 1 ? "The blue square dominates" : `The ${number(members.size)} blue squares dominate`;
  const price = kind.costs ? ` at a cost of ${number(found.cost)} (each vertex's stands beside it)` : "";
  const proved = isProved(found) ? `and no ${kind.costs ? "cheaper" : "smaller"} ${kind.subscript ? "set of this kind" : "set"} does` : "but a better set may exist";
  return `${squares} every ${kind.sites ? "client" : "vertex"}${price}, ${proved}. Select a vertex to see its part in that.`;
}

function changed(view) {
  const [added, removed] = [difference(view.members, view.before), difference(view.before, view.members)];
  const parts = [added.length && `In: ${named(view, added, 5)}.`, removed.length && `Out: ${named(view, removed, 5)}.`].filter(Boolean);
  const opening = { leafed: `Another ${bestSets(view)}. `, chosen: view.choices.any ? "" : "Nothing is pinned or banned now. " }[view.news];
  return opening + (parts.join(" ") || "The set stays as it was.");
}

function withChoices(view) {
  const { choices: { pins, bans }, answers: { free, best: found, kind } } = view;
  const made = [pins.length && `${named(view, pins, 3)} pinned`, bans.length && `${named(view, bans, 3)} banned`].filter(Boolean).join(" and ");
  const extra = Number((found.cost - free.cost).toPrecision(12));
  const more = kind.costs ? `${number(extra)} more` : counted(extra, "more vertex", "more vertices");
  let price = extra ? `the best set ${kind.costs ? "costs" : "needs"} ${more}` : `a ${best(kind)} set still exists: that costs nothing`;
  if (!isProved(free) || !isProved(found)) price = `the solver reached ${number(found.cost)}, against ${number(free.cost)} without; that is not proved best`;
  return `With ${made}, ${price}. ${view.news ? changed(view) : ""}`;
}

function roles(view) {
  const { answers } = view;
  if (!answers.isProved) return `Roles speak of the ${best(answers.kind)} sets, and this one is not proved ${best(answers.kind)}.`;
  if (!answers.roles) return answers.isWorking ? "Working out the roles…" : "The search for the roles was stopped.";
  const [every, some, none, open] = [..."esnu"].map((letter) => answers.roles.split(letter).length - 1);
  const rest = open ? ` ${counted(open, "is", "are")} ${answers.isWorking ? "not decided yet" : "undecided: the search was cut short"}.` : "";
  return `${counted(every, "vertex is", "vertices are")} in every ${bestSets(view)}, ${number(some)} in some, and ${number(none)} in none.${rest}`;
}

function vertexInSet(view) {
  const { graph: { rule, picture }, members, selected: vertex, answers, choices } = view;
  const { kind } = answers;
  const name = vertexName(picture.names[vertex]) + (kind.costs ? ` (${shortened(kind.weight, 14)} ${number(kind.costs[vertex])})` : "");
  const dominators = named(view, rule.dominators(vertex).filter((other) => members.has(other) && other !== vertex), 5);
  const part = { every: "every", some: members.has(vertex) ? "some, but not all," : "some other", none: "no" }[answers.roleOf(vertex)];
  const chosen = choices.pins.includes(vertex) || choices.bans.includes(vertex);
  let role = part && !chosen ? ` It is in ${part} ${bestSets(view, part.endsWith(",") ? "s" : "")}.` : "";
  // Forced is not the same as needed: a search may take it because some smallest set holds it.
  const isPlain = !kind.subscript && !kind.sites && !choices.any;
  if (isPlain && answers.roleOf(vertex) === "some" && picture.forced.includes(vertex)) role += " The algorithms take it as forced, since one smallest set with it is enough.";
  if (!members.has(vertex) && kind.sites?.includes(vertex)) return `${name} is a site that this set does not use.${role}`;
  if (!members.has(vertex)) return `${name} is dominated by ${dominators}.${role}`;
  const others = rule.reach(vertex).filter((other) => other !== vertex);
  const reach = [!kind.total && !kind.sites && "itself", others.length && named(view, others, 5)].filter(Boolean).join(others.length > 1 ? ", " : " and ");
  const lost = rule.lostWithout(vertex, rule.counts(members)).filter((other) => !kind.sites?.includes(other));
  const splits = kind.connected && rule.parts(members, vertex) > 1;
  let without = `${named(view, lost, 5)} would not be dominated${splits ? ", and the set would fall apart" : ""}`;
  if (!lost.length) without = splits ? "all would still be dominated, but the set would fall apart" : "all would still be dominated";
  return `${name} dominates ${reach || "no one"}${kind.total ? `, and is dominated by ${dominators}` : ""}. Without it, ${without}.${role}`;
}

function vertexInProof(view) {
  const { graph: { rule, picture }, selected: vertex, answers: { proof, kind }, choices } = view;
  const name = vertexName(picture.names[vertex]);
  const reach = new Set(rule.reach(vertex));
  if (proof.packing?.includes(vertex)) {
    const able = rule.dominators(vertex).filter((other) => !choices.bans.includes(other) && (kind.sites?.includes(other) ?? true));
    return `Only ${named(view, able)} can dominate ${name}, and no other diamond is within ${able.length > 1 ? "their" : "its"} reach.`;
  }
  if (kind.sites && !kind.sites.includes(vertex)) return `${name} is a client, so it cannot be chosen.`;
  if (choices.bans.includes(vertex)) return `${name} is banned, so it does not count in the proof.`;
  if (proof.packing) {
    const served = proof.packing.filter((other) => reach.has(other));
    return served.length ? `Of the diamonds, ${name} could dominate only ${named(view, served)}.` : `${name} could dominate no diamond at all.`;
  }
  const held = proof.weights.filter(([other]) => reach.has(other));
  const total = held.reduce((sum, [, , weight]) => sum + weight, 0);
  const sum = held.length > 1 && held.length <= 8 ? `${held.map(([, text]) => text).join(" + ")} ` : "";
  const rounded = Number(total.toFixed(2));
  const about = Math.abs(rounded - total) > 1e-9;
  return `${name} would dominate weight ${sum && `${sum}${about ? "≈" : "="} `}${about && !sum ? "≈" : ""}${number(rounded)}: no more than ${kind.costs ? `its cost, ${number(kind.costs[vertex])}` : "1"}.`;
}
