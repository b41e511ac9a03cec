// Data from Python, data kept by the tab, and files for the user.

export const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** The inverse of `serialising.packed`. */
export async function unpacked(text) {
  const stream = new Blob([bytesOf(text)]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Storage throws in a sandboxed frame and when it is full; the views work without it.
export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(`domset.${key}`));
  } catch {
    return null;
  }
}

export function keep(key, value) {
  try {
    sessionStorage.removeItem(`domset.${key}`);
    sessionStorage.setItem(`domset.${key}`, JSON.stringify(value));
  } catch {
    // Nothing is kept, which is better than something stale.
  }
}
