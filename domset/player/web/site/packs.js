// Comes before the scripts of the page and of the worker.

/** The inverse of `packing.pack`: each file's bytes by its name. */
async function unpack(blob) {
  const bytes = new Uint8Array(await new Response(blob.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
  let end = bytes.indexOf(10) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  return Object.fromEntries(index.map(([name, length]) => [name, bytes.subarray(end, (end += length))]));
}
