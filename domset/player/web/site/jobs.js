// The requests that wait for Python, which takes one at a time, and the line that says how far it is.
import { button, el, number } from "../core/dom.js";
import { Python } from "./python.js";

const QUIET_MS = 400; // work that ends sooner is not mentioned
const GATHER_MS = 100; // what Python shows within this time is drawn as one, so that nothing flickers
const BRINGS_A_GRAPH = ["link", "generate", "read", "radius", "routes", "spanning_tree"];

export class Jobs {
  /** `tab` makes each request when its turn comes, and acts on the messages. */
  constructor(contents, tab) {
    Object.assign(this, { tab, waiting: [], running: null, isPageWanted: false, loaded: 0, gathered: {} });
    this.python = new Python(contents, (share) => {
      if (this.hasFailed && share === 1) this.tab.notify("");
      Object.assign(this, { loaded: share, hasFailed: this.hasFailed && share < 1 });
      this.#report();
    });
    this.words = el("span");
    this.bar = el("progress", { "aria-label": "Loading Python" });
    this.cancel = button("Cancel", "Stop now, and keep the best so far", () => this.#cancel());
    this.again = button("Try again", "Start the work afresh", () => this.tab.redraw());
    this.element = el("div", { class: "site-progress", hidden: true }, this.words, this.bar, this.cancel, this.again);
  }

  /** Ask for an action. One of the same name that still waits is out of date. */
  add(job) {
    if (BRINGS_A_GRAPH.includes(job.do)) this.dropArrivals();
    this.waiting = [...this.waiting.filter((other) => other.do !== job.do || job.do === "download"), job];
    this.wantPage(this.isPageWanted || this.#isDrawing());
  }

  /** Say whether Python must draw the page. Either way, a drawing that is under way is out of date. */
  wantPage(isWanted) {
    this.isPageWanted = isWanted;
    this.halted = "";
    if (this.#isDrawing()) this.#abandon();
    this.#work();
  }

  /** Give up the graphs that are on their way, since a later wish counts. */
  dropArrivals() {
    this.waiting = this.waiting.filter((job) => !BRINGS_A_GRAPH.includes(job.do));
    if (BRINGS_A_GRAPH.includes(this.running?.do)) this.#abandon();
  }

  #isDrawing() {
    return this.running?.do === "draw" && !this.running.isAbandoned;
  }

  #abandon() {
    this.running.isAbandoned = true;
    this.gathered = {};
    this.python.stop();
  }

  /** A cancelled page still shows the best that was found. A cancelled action has no effect. */
  #cancel() {
    this.running.doing = "Stopping";
    this.python.stop();
    if (this.#isDrawing()) this.halted = "Cancelled.";
    else {
      this.#abandon();
      this.tab.hear({ error: "Cancelled. Nothing has changed." });
    }
    this.#report();
  }

  async #work() {
    if (this.isWorking) return;
    this.isWorking = true;
    this.#report();
    const ticker = setInterval(() => this.#report(), QUIET_MS / 2);
    try {
      for (await this.python.ready(); this.waiting.length || this.isPageWanted; await this.python.ready()) await this.#run();
    } catch (error) {
      this.halted = "Python did not load.";
      this.hasFailed = true;
      this.tab.notify(`Python could not be loaded (${error.message}). Check your connection, or reload the page.`);
    }
    clearInterval(ticker);
    this.isWorking = false;
    this.#report();
  }

  async #run() {
    const job = (this.running = { ...(this.waiting.shift() ?? { do: "draw" }), doing: "Working", began: performance.now() });
    if (job.do === "draw") this.isPageWanted = false;
    try {
      await this.python.ask(this.tab.request(job), (message) => job.isAbandoned || this.#hear(job, message));
    } catch (error) {
      console.error(error);
      this.halted = "Stopped.";
      this.tab.notify("The work ended early, perhaps for lack of memory.");
    }
    this.running = null;
    this.#showGathered();
  }

  #hear(job, { doing, progress, show, ...rest }) {
    if (doing && doing !== job.doing && !this.halted) Object.assign(job, { doing, progress: null });
    if (progress) job.progress = progress;
    if (show) Object.assign(this.gathered, show);
    if (show) this.timer ??= setTimeout(() => this.#showGathered(), GATHER_MS);
    this.tab.hear(rest);
  }

  #showGathered() {
    clearTimeout(this.timer);
    const { gathered } = this;
    Object.assign(this, { gathered: {}, timer: null });
    this.tab.show(gathered);
  }

  #report() {
    const { running, loaded } = this;
    const isLoading = this.isWorking && !this.python.isReady;
    const ms = running && !running.isAbandoned ? performance.now() - running.began : 0;
    let words = running ? "" : this.halted;
    if (isLoading) words = loaded < 1 ? `Loading Python… ${Math.floor(100 * loaded)}%` : "Starting Python…";
    else if (running?.isAbandoned) words = performance.now() - running.began > QUIET_MS ? "Stopping…" : "";
    else if (ms > QUIET_MS) words = `${running.doing}… ${Math.round(ms / 1000)} s${running.progress ? `: best ${number(running.progress[0])}, bound ${number(running.progress[1])}` : ""}`;
    this.words.textContent = this.words.title = words ?? "";
    this.element.hidden = !words;
    this.bar.hidden = !isLoading;
    if (loaded < 1) this.bar.value = loaded;
    else this.bar.removeAttribute("value");
    this.cancel.hidden = isLoading || ms <= QUIET_MS;
    this.again.hidden = isLoading || Boolean(running);
    document.body.dataset.python = isLoading ? "loading" : this.isWorking ? "working" : "idle";
  }
}
