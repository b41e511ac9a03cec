// Follows link.js in the one component that carries the code. Its data never changes, so
// Streamlit sends it to a browser once, however many views come and go.
export default function ({ data }) {
  globalThis.domsetLibrary ??= link(JSON.parse(new TextDecoder().decode(data)));
  globalThis.dispatchEvent(new Event("domset-library"));
}
