import { Player } from "../run/player.js";

export function start(parent, { run, step, predict }) {
  const player = new Player(parent, { standalone: true });
  const id = `page.${run.length}.${run.slice(-12)}`; // packed data ends in its checksum
  const update = () => player.update({ id, run, start: { step, predict, token: "page" } });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", update);
  return update();
}
