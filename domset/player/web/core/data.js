// Data from Python, data kept by the tab, and files for the user.

export const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** The inverse of `serialising.packed`. */
export async function unpacked(text) {
  const stream = new Blob([bytesOf(text)]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

/** The inverse of `unpacked`. */
export async function packed(data) {
  const stream = new Blob([JSON.stringify(data)]).stream().pipeThrough(new CompressionStream("deflate"));
  return btoa(String.fromCharCode(...new Uint8Array(await new Response(stream).arrayBuffer())));
}

/** Put a text on the clipboard, and tell whether that worked. Call it within a click. */
export async function copy(text, parent) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP, as in a classroom, has no clipboard interface.
    const field = Object.assign(document.createElement("textarea"), { value: text });
    parent.append(field);
    field.select();
    const isCopied = document.execCommand("copy");
    field.remove();
    return isCopied;
  }
}

export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Storage throws in a sandboxed frame, even on being named, and when it is full. The views work without it.
const OF_THE_TAB = () => sessionStorage;

export function recall(key, storage = OF_THE_TAB) {
  try {
    return JSON.parse(storage().getItem(`domset.${key}`));
  } catch {
    return null;
  }
}

/** Store a value, and tell whether that worked. */
export function keep(key, value, storage = OF_THE_TAB) {
  try {
    storage().removeItem(`domset.${key}`);
    storage().setItem(`domset.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false; // nothing is kept, which is better than something stale
  }
}
