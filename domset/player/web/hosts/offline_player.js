import { Player } from "../run/player.js";

export function start(parent, { run, step, predict }) {
  const player = new Player(parent, { standalone: true });
  const update = () => player.update({ id: "page", run, start: { step, predict, token: "page" } });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", update);
  return update();
}
