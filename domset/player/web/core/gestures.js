// Mouse, fingers and keys, turned into pan, zoom, tap, hover and drag. Points are in the element's pixels.
import { button, el } from "./dom.js";

const DRAG_PIXELS = 5;
const PAN_PIXELS = 60;
const ZOOM_STEP = 1.6;
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * `view` has pan(dx, dy), zoom(factor, point) and fit(), and may have tap(point, event), hover(point,
 * event) and grab(point, event), which returns a function (point, isLast) to drag with instead of panning.
 * Returns the zoom buttons. Where the plain arrow keys have another use, only Shift with one pans.
 */
export function listenForGestures(element, view, { plainArrows = true } = {}) {
  const pointers = new Map();
  let press = null;
  const pointOf = ({ clientX, clientY }) => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left - element.clientLeft, y: clientY - top - element.clientTop };
  };
  const on = (name, listener) => element.addEventListener(name, (event) => {
    if (!event.target.closest(".zoom") || name === "keydown") listener(event, pointOf(event));
  }, { passive: false });

  on("pointerdown", (event, point) => {
    if (event.button) return;
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, point);
    if (pointers.size === 1) return void (press = { point, drag: view.grab?.(point, event), moved: false });
    if (press.moved) press.drag?.(press.point, true);
    Object.assign(press, { drag: null, moved: true });
  });
  on("pointermove", (event, point) => {
    const before = pointers.get(event.pointerId);
    if (!before || !event.buttons) return event.pointerType === "touch" || view.hover?.(point, event);
    if (!(press.moved ||= Math.hypot(point.x - before.x, point.y - before.y) > DRAG_PIXELS)) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, (press.point = point));
    const other = [...pointers.values()].find((each) => each !== point);
    if (press.drag) return press.drag(point, false);
    if (!other) return view.pan(point.x - before.x, point.y - before.y);
    const apart = (from) => Math.max(1, Math.hypot(from.x - other.x, from.y - other.y));
    view.pan((point.x - before.x) / 2, (point.y - before.y) / 2);
    view.zoom(apart(point) / apart(before), { x: (point.x + other.x) / 2, y: (point.y + other.y) / 2 });
  });
  for (const name of ["pointerup", "pointercancel"]) {
    on(name, (event) => pointers.delete(event.pointerId) && press.moved && press.drag?.(press.point, true));
  }
  on("pointerleave", (event) => event.pointerType === "touch" || view.hover?.(null, event));
  on("click", (event, point) => (event.detail && press?.moved) || view.tap?.(point, event));
  // Two fingers are ours even where one scrolls the page.
  on("touchmove", (event) => event.touches.length > 1 && event.cancelable && event.preventDefault());
  on("wheel", (event, point) => {
    // A page that is being scrolled must not get stuck on the picture.
    if (!event.ctrlKey && !event.metaKey && !element.matches(":focus-within")) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    view.zoom(Math.exp(-Math.max(-150, Math.min(150, pixels)) / 400), point);
  });
  on("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (factor) view.zoom(factor);
    else if (event.key === "0") view.fit();
    else if (event.key in ARROWS && (plainArrows || event.shiftKey)) view.pan(...ARROWS[event.key].map((step) => -step * PAN_PIXELS));
    else return;
    event.preventDefault();
  });
  return el("div", { class: "zoom" },
    button("+", "Zoom in (+). The wheel zooms too, after a click on the picture or with Ctrl", () => view.zoom(ZOOM_STEP), { "aria-label": "Zoom in" }),
    button("−", "Zoom out (−). Drag, or Shift with an arrow key, to move about", () => view.zoom(1 / ZOOM_STEP), { "aria-label": "Zoom out" }),
    button(el("span", { class: "fit" }), "Show all of it again (0)", () => view.fit(), { "aria-label": "Fit" }));
}
