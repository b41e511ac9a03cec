// Two things about Streamlit's own controls that Python cannot ask for.

// On a phone the list of pages would stay open over the page that was chosen.
document.addEventListener("click", ({ target }) => {
  if (!target.closest?.('[data-testid="stSidebarNavLink"]')) return;
  setTimeout(() => document.querySelector('[data-testid="stSidebarCollapseButton"] button:not([aria-expanded="false"])')?.click());
});

// The slider tells the server of α only when it is let go, but the divider should move with it.
let lastAlpha = null;

function reportAlpha() {
  const shown = document.querySelector('.st-key-controls [data-testid="stSliderThumbValue"]')?.textContent;
  if (shown && shown !== lastAlpha) dispatchEvent(new CustomEvent("domset-alpha", { detail: Number(shown) }));
  lastAlpha = shown;
}

for (const name of ["pointermove", "pointerup", "keydown", "input"]) document.addEventListener(name, () => requestAnimationFrame(reportAlpha), { capture: true, passive: true });
