// The static site as a host of the views: it keeps the state, follows the address, and acts on Python's messages.
import { bytesOf, download } from "../core/data.js";
import { el, followTheme } from "../core/dom.js";
import { Frame } from "./frame.js";
import { Jobs } from "./jobs.js";
import { State } from "./state.js";
import { Region } from "./widgets.js";

const OF_A_PAGE = ["settings", "top", "below", "about"];

const base64Of = (blob) => new Promise((done, fail) => {
  const reader = Object.assign(new FileReader(), { onload: () => done(reader.result.split("base64,")[1] ?? ""), onerror: () => fail(reader.error) });
  reader.readAsDataURL(blob);
});

export class Tab {
  constructor(contents) {
    Object.assign(this, { contents, regions: new Map(), state: new State(contents) });
    this.jobs = new Jobs(contents, this);
    this.frame = new Frame(contents, (name) => this.region(name).element, this.jobs.element);
    this.region("chooser").fill(contents.chooser);
    followTheme(document.body);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
      followTheme(document.body);
      this.#refresh(true);
    });
    this.#begin();
  }

  region(name) {
    if (!this.regions.has(name)) this.regions.set(name, new Region(this, el("div", { class: "site-stack", "data-region": name })));
    return this.regions.get(name);
  }

  /** Do what a control says; `site/live/widgets.py` lists the ways. */
  use({ path, set, open, do: action, value }) {
    if (open) return this.open(open);
    // The explorer repeats a message until it is answered, which here only means that Python is still loading.
    if (value?.revision && value.revision === this.revision) return;
    this.revision = value?.revision;
    if (path || set) this.set({ ...(path && { [path]: value }), ...set });
    if (action) this.jobs.add({ do: action, value, page: this.page });
  }

  set(changes) {
    if (this.state.set(changes)) this.#changed();
    this.#refresh();
  }

  /** Open a sample or one of the teacher's lessons. Its file holds its pages too, so this needs no Python. */
  async open(name) {
    this.jobs.dropArrivals();
    const entry = await this.#fetchEntry((this.opening = name));
    if (this.opening !== name) return;
    if (!entry) return this.notify("This graph could not be loaded. Check your connection, or reload the page.");
    this.entry = entry;
    this.hear(entry.message);
    this.set({ "form.entry": name });
  }

  bringBack() {
    this.jobs.dropArrivals();
    this.#take(this.state.get("form.aside"));
  }

  async read(files) {
    try {
      // One byte more than the limit is enough for Python to refuse the file.
      this.files = await Promise.all(files.map(async (file) => [file.name, await base64Of(file.slice(0, this.contents.mostBytes + 1))]));
      this.use({ do: "read", value: {} });
    } catch {
      this.notify("The browser could not read this. Is it a folder?");
    }
  }

  request({ do: action, value, page = this.page }) {
    const form = { ...this.state.values.form, aside: null, address: location.href.split(/[?#]/)[0] };
    return { do: action, value, page, state: { ...this.state.values, form, files: action === "read" ? this.files : null } };
  }

  /** Act on one of Python's messages. */
  hear({ set, open, go, save, error, ...next }) {
    if (error) this.notify(error);
    if (save) download(save.name, new Blob([bytesOf(save.base64)], { type: save.mime }));
    if (set) this.set(set);
    if (open) this.#take(open, go);
    if (next.do) this.use(next);
    if (error && !this.page) this.#turnTo("graph"); // a link that did not open
  }

  show(regions) {
    for (const [name, parts] of Object.entries(regions)) this.region(name).fill(parts);
    if (regions.top) this.frame.stage.ariaBusy = false;
    if (regions.dialog && !this.frame.dialog.open) this.frame.dialog.showModal();
    this.#refresh();
  }

  notify(words) {
    this.frame.notify(words);
    this.#refresh();
  }

  redraw() {
    const { title, isHere } = this.contents.pages[this.page] ?? {};
    const words = `${title} is part of the domset app, and not of this site. Ask your teacher for the app's address, or install domset yourself. To take your graph along, press Share on Graph and save the lesson file.`;
    const prepared = isHere ? this.entry && this.state.equals(this.entry.state) && this.entry.pages[this.page] : { top: [{ type: "text", tag: "p", look: "notice", words }] };
    this.frame.stage.ariaBusy = true;
    if (prepared && this.page) this.show(prepared);
    this.jobs.wantPage(!prepared);
  }

  /** What a view needs besides its data to open at a lesson's step, or with an overlay. */
  startOf(view) {
    const { start } = this;
    if (start?.page !== this.page) return {};
    if (view === "Player") return { start };
    return view === "Explorer" ? { start: start.token, ...(start.overlay && { overlay: start.overlay }) } : {};
  }

  async #begin() {
    const { state } = this;
    if (!("entry" in state.values.form)) state.set({ "form.entry": state.get("title") });
    const name = state.get("form.entry");
    if (name in this.contents.entries && !location.hash.startsWith("#lesson=")) this.entry = await this.#fetchEntry(name);
    addEventListener("hashchange", () => this.#follow());
    this.#follow();
  }

  async #fetchEntry(name) {
    try {
      const { body } = await fetch(new URL(`${this.contents.folder}/${this.contents.entries[name]}`, document.baseURI));
      return await new Response(body.pipeThrough(new DecompressionStream("gzip"))).json();
    } catch {
      return null;
    }
  }

  /** Show what the address names: a page, or a lesson. */
  #follow() {
    const [, link] = location.hash.match(/^#lesson=(.*)/s) ?? [];
    if (link !== undefined) {
      this.#turnTo(null);
      return this.use({ do: "link", value: link.replaceAll(/%(20|0A|0D)/gi, "") });
    }
    const [path, query] = location.hash.slice(1).split("?");
    const page = Object.keys(this.contents.pages).find((key) => this.contents.pages[key].path === path) ?? "graph";
    const { show, ...asked } = Object.fromEntries(new URLSearchParams(query));
    this.start = show === "proof" ? { page, overlay: show, token: `${Math.random()}` } : null;
    this.state.set({ query: Object.keys(asked).length ? asked : null });
    if (show) history.replaceState(null, "", `#${path}`);
    this.#turnTo(page);
  }

  /** With no page, the tab is waiting for a link to open. */
  #turnTo(page) {
    this.page = page;
    for (const name of OF_A_PAGE) this.region(name).fill([]);
    this.frame.showPage(page ?? "graph");
    if (!page) document.body.dataset.page = "";
    this.#refresh();
    this.redraw();
  }

  #take(changes, go) {
    const isLink = !this.page;
    this.opening = null;
    this.state.open(changes);
    this.state.set({ "form.entry": null });
    for (const name of ["reading", "offers"]) this.region(name).fill([]);
    this.start = go && { ...go, token: `${Math.random()}` };
    this.notify("");
    if (!go) return this.#changed();
    if (!isLink) history.pushState(null, "", `#${this.contents.pages[go.page].path}`);
    this.#turnTo(go.page);
  }

  /** The address follows the state. So a lesson's link stays there only while it describes the page. */
  #changed() {
    const query = `${new URLSearchParams(this.state.get("query") ?? {})}`;
    if (this.page) history.replaceState(null, "", `#${this.contents.pages[this.page].path}${query && "?"}${query}`);
    this.redraw();
  }

  #refresh(isForced = false) {
    const words = this.state.get("words");
    this.frame.showNotes(words.page === this.page ? words : {});
    // The picture comes last, once all above it has its height.
    for (const [name, region] of this.regions) if (name !== "top") region.refresh(isForced);
    this.frame.measure();
    this.region("top").refresh(isForced);
    this.frame.measure();
  }
}
