// Step through a run, one step a frame, and give the milliseconds of each, with its layout.
async (player) => {
  const slider = player.querySelector("input[type=range]");
  const next = player.querySelector("button[aria-label='Next step']");
  const times = [];
  slider.value = Math.max(0, slider.max - 150); // the trees are largest at the end
  slider.dispatchEvent(new Event("input"));
  while (Number(slider.value) < Number(slider.max)) {
    await new Promise(requestAnimationFrame);
    const began = performance.now();
    next.click();
    player.getBoundingClientRect();
    times.push(performance.now() - began);
  }
  return times;
};
