// Open a lesson's link in a tab of the site, and return the data of its view once Python is done.
async (link) => {
  const pause = () => new Promise((done) => setTimeout(done, 20));
  while (!document.body.dataset.python) await pause();
  const old = document.querySelector("main [data-view]");
  location.hash = "";
  location.hash = `lesson=${link}`;
  for (const began = Date.now(); Date.now() - began < 120_000; ) {
    await pause();
    const view = document.querySelector("[data-region=top] [data-view]");
    if (document.body.dataset.python === "idle" && view && view !== old) return view.data;
  }
  throw new Error(`No view came: ${document.querySelector("main").innerText}`);
}
