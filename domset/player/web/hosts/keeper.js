// Keeps a text in the tab, such as the lesson, and hands it to a server that has forgotten it.
import { keep, recall } from "../core/data.js";

const FIRST_RETRY_MS = 3000;

export class Keeper {
  constructor(_parent, host) {
    this.host = host;
  }

  update({ session, lesson, untouched, shelf }) {
    const kept = recall(shelf);
    const restoring = Boolean(untouched && kept?.lesson && kept.session !== session && kept.lesson !== lesson);
    // Until the server has it back, the page shows the default graph, which looks like lost work.
    if (shelf === "lesson") document.body.classList.toggle("domset-restoring", restoring);
    if (!restoring) {
      clearTimeout(this.retry);
      keep(shelf, { session, lesson });
    } else if (this.offeredTo !== session) {
      this.offeredTo = session;
      this.offer(kept.lesson, FIRST_RETRY_MS);
    }
  }

  // A click can overtake the offer, and the server then never sees it.
  offer(lesson, wait) {
    clearTimeout(this.retry);
    this.host.send({ lesson });
    this.retry = setTimeout(() => this.offer(lesson, 2 * wait), wait);
  }

  destroy() {
    clearTimeout(this.retry);
  }
}
