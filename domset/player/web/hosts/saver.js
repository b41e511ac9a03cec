// Hands a file from the server to the browser's downloads, once for each token.
import { bytesOf, download } from "../core/data.js";

const saved = new Set();

export class Saver {
  update({ token, name, mime, base64 }) {
    if (saved.has(token)) return;
    saved.add(token);
    download(name, new Blob([bytesOf(base64)], { type: mime }));
  }

  destroy() {}
}
