// Open a lesson's link in a tab of the site, and return the data of its view once Python is done and it is drawn.
async (link) => {
  const pause = () => new Promise((done) => setTimeout(done, 20));
  while (!document.body.dataset.python) await pause();
  const old = document.querySelector("main [data-view]");
  location.hash = "";
  location.hash = `lesson=${link}`;
  for (const began = Date.now(); Date.now() - began < 120_000; ) {
    await pause();
    const view = document.querySelector("[data-region=top] [data-view]");
    const isDrawn = view !== old && view?.querySelector('[role=img][aria-label^="Graph of"]')?.checkVisibility();
    if (isDrawn && document.body.dataset.python === "idle") return view.data;
  }
  throw new Error(`No view came: ${document.querySelector("main").innerText}`);
}
