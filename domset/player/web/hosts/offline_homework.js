import { unpacked } from "../core/data.js";
import { Homework } from "../homework/homework.js";

export async function start(parent, { handIn, variants }) {
  const homework = new Homework(parent, handIn, await unpacked(variants));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => homework.refresh());
}
