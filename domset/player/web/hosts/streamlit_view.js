// Every view is this component. It waits for the library, which may be mounted after it.
const views = new WeakMap();

async function library() {
  if (!globalThis.domsetLibrary) {
    await new Promise((done) => addEventListener("domset-library", done, { once: true }));
  }
  return globalThis.domsetLibrary;
}

export default function ({ parentElement, data, setTriggerValue }) {
  if (!views.has(parentElement)) {
    const host = {};
    views.set(parentElement, { host, view: library().then((all) => new all[data.view](parentElement, host)) });
  }
  const { host, view } = views.get(parentElement);
  host.send = (message) => setTriggerValue("message", message);
  view.then((ready) => ready.update(data));
  // Streamlit also calls this when a second update overtakes the first, and the view must then stay.
  return () => setTimeout(() => {
    if (!parentElement.isConnected && views.delete(parentElement)) view.then((ready) => ready.destroy());
  });
}
