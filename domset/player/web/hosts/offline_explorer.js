import { Explorer } from "../explore/explorer.js";

export function start(parent, { data }) {
  const explorer = new Explorer(parent, { standalone: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => explorer.update(data));
  return explorer.update(data);
}
