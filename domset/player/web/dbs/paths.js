// The sets that DBS has tested up to a step, as both of its views need them.

const MOST_PATHS = 50;
const MOST_ONES = 1500; // over all paths; large sets leave room for fewer

/** A base as it stands at a step. `ones` maps each of its vertices to { step, part }. */
function pathAt(path, index) {
  const ones = new Map(path.vertices.map((vertex) => [vertex, { step: path.step, part: "base" }]));
  const joined = path.joined.filter(([, step]) => step <= index);
  for (const [vertex, step] of joined) ones.set(vertex, { step, part: "extension" });
  const dropped = new Set(path.left.filter(([, step]) => step <= index).map(([vertex]) => vertex));
  for (const vertex of dropped) ones.delete(vertex);
  const ended = path.end !== null && path.end <= index;
  const outcome = !ended ? "growing" : path.improved === null ? "failed" : "improved";
  return { ...path, ones, joined, dropped, outcome, name: `Base ${path.number}`, last: ended ? path.end : index };
}

/** `paths` are the latest, with all that improved; `folded` counts the rest of the bases tried. */
export function explored(run, index) {
  const begun = run.paths.filter((path) => path.step <= index);
  const room = Math.max(3, Math.min(MOST_PATHS, Math.floor(MOST_ONES / (run.upper - run.trunk.length + 1))));
  const notable = new Set(begun.filter((path) => path.improved !== null).slice(-Math.ceil(room / 5)));
  const paths = begun
    .filter((path, order) => order >= begun.length - room || notable.has(path))
    .map((path) => pathAt(path, index));
  const rounds = run.rounds.filter((round) => round.step <= index);
  const skipped = rounds.flatMap((round) => round.skips).reduce((sum, [step, count]) => sum + (step <= index ? count : 0), 0);
  const latest = paths.at(-1);
  const current = latest && index <= (latest.end ?? run.steps.length - 2) ? latest : null;
  const upper = paths.findLast((path) => path.outcome === "improved")?.improved ?? run.upper;
  return { paths, current, rounds, upper, folded: begun.length - paths.length, skipped, tried: begun.length + skipped };
}
