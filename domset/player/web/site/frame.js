// What surrounds every page: the bar of pages, a notice, a lesson's notes and the Share dialog.
import { button, el } from "../core/dom.js";

export class Frame {
  /** `region(name)` gives the element that Python fills under that name. */
  constructor({ pages, next }, region, progress) {
    Object.assign(this, { pages, next });
    this.links = Object.fromEntries(Object.entries(pages).map(([key, { title, path }]) => [key, el("a", { href: `#${path}` }, title)]));
    const under = (menu) => Object.keys(pages).filter((key) => pages[key].menu === menu).map((key) => this.links[key]);
    const menus = [...new Set(Object.values(pages).map(({ menu }) => menu))].filter(Boolean);
    this.bar = el("nav", { "aria-label": "Pages" }, under(""), menus.map((menu) => el("details", { class: "site-menu" }, el("summary", {}, menu), el("div", { class: "site-stack" }, under(menu)))));
    this.opener = button("Pages", "The list of pages", () => (this.opener.ariaExpanded = this.opener.ariaExpanded !== "true"), { class: "site-opener", "aria-expanded": "false" });
    this.onward = el("div", { class: "site-onward" });
    this.title = el("h1");
    this.notice = el("div", { class: "site-row site-notice site-failure", role: "alert", hidden: true });
    this.notes = el("p", { class: "site-notes", tabindex: 0 });
    const close = button("Close", null, () => this.dialog.close());
    this.dialog = el("dialog", { role: "dialog", "aria-label": "Share" }, el("div", { class: "site-row" }, el("h2", {}, "Share"), close), region("dialog"));
    this.stage = region("top");
    document.getElementById("waiting").replaceWith(
      el("header", {}, this.opener, this.bar, progress, this.onward),
      el("main", {}, this.title, this.notice, this.notes, region("offers"), region("settings"), el("div", { class: "site-front" }, this.stage, region("chooser")), region("below")),
      el("footer", {}, "This site runs in your browser: your graphs are not sent anywhere. ", el("a", { href: "licences.txt" }, "Licences")),
      this.dialog);
    document.addEventListener("click", ({ target }) => this.#closeMenus(target));
    document.addEventListener("keydown", ({ key }) => key === "Escape" && this.#closeMenus());
    // A menu that would leave the window opens to the left.
    document.addEventListener("toggle", ({ target }) => {
      if (!target.matches(".site-menu[open]")) return;
      const list = target.lastChild;
      list.style.left = `${Math.min(0, document.documentElement.clientWidth - 8 - target.getBoundingClientRect().left - list.offsetWidth)}px`;
    }, true);
    addEventListener("resize", () => this.measure());
  }

  showPage(key) {
    document.body.dataset.page = key;
    document.title = `${(this.title.textContent = this.pages[key].title)} · domset`;
    for (const [other, link] of Object.entries(this.links)) link.ariaCurrent = other === key ? "page" : null;
    this.onward.replaceChildren(key in this.next && key !== "graph" ? this.linkToNext(key) : ""); // Graph has it under its story
    this.opener.ariaExpanded = false;
    this.#closeMenus();
    this.dialog.close();
    scrollTo(0, 0);
  }

  linkToNext(key) {
    const [following, purpose] = this.next[key];
    return el("a", { class: "site-next", href: `#${this.pages[following].path}${following === "explore" ? "?show=proof" : ""}` }, `Next: ${purpose} →`);
  }

  showNotes({ title, notes }) {
    this.notes.replaceChildren(...(title ? [el("b", {}, title), "\n"] : []), notes?.trim() ?? "");
    this.notes.hidden = !title && !notes;
  }

  notify(words) {
    this.notice.hidden = !words;
    this.notice.replaceChildren(el("p", {}, words), button("Dismiss", null, () => this.notify("")));
    if (words) this.notice.scrollIntoView({ block: "nearest" });
    this.measure();
  }

  /** Tell the view how much of the window's height is taken above it. */
  measure() {
    const view = this.stage.querySelector("[data-view]");
    view?.style.setProperty("--above", `${Math.round(view.getBoundingClientRect().top + scrollY) + 8}px`);
  }

  #closeMenus(clicked) {
    for (const menu of document.querySelectorAll(".site-menu[open]")) menu.open = menu.contains(clicked ?? null);
  }
}
