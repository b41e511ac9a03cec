// Hands a file from the server to the browser's downloads, once for each token.
import { bytesOf } from "../core/data.js";
import { el } from "../core/dom.js";

const saved = new Set();

export class Saver {
  update({ token, name, mime, base64 }) {
    if (saved.has(token)) return;
    saved.add(token);
    const href = URL.createObjectURL(new Blob([bytesOf(base64)], { type: mime }));
    el("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  destroy() {}
}
