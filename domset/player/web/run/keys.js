// The player's keys work anywhere on the page, except where another control has a use for them.

const KEYS = {
  ArrowRight: "next",
  ArrowLeft: "previous",
  PageDown: "next",
  PageUp: "previous",
  Home: "first",
  End: "last",
  " ": "toggle",
  Escape: "leave",
};
// The button of a closed menu keeps the focus after a page was chosen from it, but has no use for these keys.
const CONTROLS = "input, textarea, select, button:not([aria-haspopup=menu][aria-expanded=false]), summary, [role=menu], [role=slider], [role=grid], [role=dialog], [contenteditable]";

/** Listen until the returned function is called. */
export function listenForKeys(root, actions) {
  const listener = (event) => {
    const path = event.composedPath();
    if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const control = path[0].closest?.(CONTROLS);
    if (!path.includes(root)) {
      // Once the player is scrolled out of sight, the keys are the page's again.
      const { top, bottom } = root.getBoundingClientRect();
      if (event.key === " " && path[0].matches?.("button")) return;
      if (control || bottom < innerHeight / 3 || top > innerHeight) return;
    } else if (control && !/^(Page|Escape)/.test(event.key)) {
      const isEmpty = !control.value && event.key.startsWith("Arrow"); // so the caret cannot move
      if (control.matches("select, input[type=text]") && !isEmpty) return;
      if (event.key === " " && control.matches("button")) return;
    }
    if (event.key !== "Escape") event.preventDefault();
    actions[KEYS[event.key]]();
  };
  document.addEventListener("keydown", listener);
  return () => document.removeEventListener("keydown", listener);
}
