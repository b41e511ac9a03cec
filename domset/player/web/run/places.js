// Where each player was left, and what Predict was answered, so that both outlast a change of page or a reload.
import { keep, recall } from "../core/data.js";

// After a reload the default graph is shown for a moment, and its place would replace this one.
const beforeReload = new Map();

/** The place at which this run was left, if it was. */
export function placeOf(algorithm, id) {
  if (!beforeReload.has(algorithm)) beforeReload.set(algorithm, recall(algorithm));
  const old = beforeReload.get(algorithm);
  if (old?.id !== id) return [recall(algorithm)].find((place) => place?.id === id);
  forgetReload(algorithm);
  return old;
}

export const forgetReload = (algorithm) => beforeReload.set(algorithm, null);

export const wasReloaded = () => performance.getEntriesByType("navigation")[0]?.type === "reload";

export const keptAnswers = (id) => recall(`answers.${id}`) ?? [];

export const keepAnswers = (id, answers) => keep(`answers.${id}`, answers);
