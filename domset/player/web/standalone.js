import { Player } from "./player.js";

export function start(parent, { run, step }) {
  const player = new Player(parent, { standalone: true });
  const update = () => player.update({ id: "page", run, start: { step, token: "page" } });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", update);
  return update();
}
