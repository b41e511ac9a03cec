// Follows link.js and packs.js in the site's page.
try {
  if (location.protocol === "file:") throw new Error("This folder must come from a web server. To try it, run “python -m http.server” in it.");
  const contents = JSON.parse(document.getElementById("contents").textContent);
  const response = await fetch(`${contents.folder}/scripts.bin`);
  if (!response.ok) throw new Error("Some of its files are missing. Reload the page in a moment.");
  const scripts = Object.entries(await unpack(await response.blob()));
  const { Tab } = await link(Object.fromEntries(scripts.map(([name, bytes]) => [name, new TextDecoder().decode(bytes)])));
  new Tab(contents);
} catch (error) {
  document.body.replaceChildren(`domset could not start. ${error.message}`);
}
