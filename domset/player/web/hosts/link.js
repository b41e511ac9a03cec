// Streamlit and a single HTML file both want one script, so modules are joined in the browser:
// each becomes a blob, and its imports are pointed at the blobs before it.
async function link(modules) {
  const urls = {};
  let last;
  for (const [name, source] of Object.entries(modules)) {
    const resolved = (path) => new URL(path, `file:///${name}`).pathname.slice(1);
    const linked = source.replace(/"(\.\.?\/[\w/-]+\.js)";/g, (_, path) => `"${urls[resolved(path)]}";`);
    last = urls[name] = URL.createObjectURL(new Blob([linked], { type: "text/javascript" }));
  }
  return import(last);
}
