// Zoom in and then pan, one event a frame, and give the frames a second of each.
async (graph) => {
  const { x, y, width, height } = graph.getBoundingClientRect();
  const events = [
    () => new WheelEvent("wheel", { deltaY: -3, ctrlKey: true, clientX: x + width / 2, clientY: y + height / 2 }),
    (frame) => new KeyboardEvent("keydown", { key: frame % 8 < 4 ? "ArrowLeft" : "ArrowRight" }),
  ];
  const rates = [];
  for (const event of events) {
    const began = performance.now();
    for (let frame = 0; frame < 60; frame++) {
      graph.dispatchEvent(event(frame));
      await new Promise(requestAnimationFrame);
    }
    rates.push(60_000 / (performance.now() - began));
    await new Promise((done) => setTimeout(done, 1000));
  }
  return rates;
};
