// Move the site's α slider, and return the milliseconds until the run's data has come and until it is drawn.
async (alpha) => {
  const [slider, view] = [document.querySelector(".site-slider input"), document.querySelector("[data-view=Player]")];
  const tick = () => new Promise((done) => setTimeout(done));
  const [old, began] = [view.data, performance.now()];
  slider.value = alpha;
  slider.dispatchEvent(new Event("change"));
  while (view.data === old) await tick();
  const arrived = performance.now() - began;
  while (view.firstChild.dataset.run !== view.data.id) await tick();
  await new Promise(requestAnimationFrame);
  return [arrived, performance.now() - began];
}
