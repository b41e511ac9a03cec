// Keeps the graph and the settings in the tab, and hands them to a server that has forgotten them.
import { keep, recall } from "./data.js";

export class Keeper {
  constructor(_parent, host) {
    this.host = host;
  }

  update({ session, lesson, untouched }) {
    const kept = recall("lesson");
    const restoring = Boolean(untouched && kept?.lesson && kept.session !== session && kept.lesson !== lesson);
    // Until the server has it back, the page shows the default graph, which looks like lost work.
    document.body.classList.toggle("domset-restoring", restoring);
    if (restoring) {
      if (this.offeredTo !== session) this.host.send({ lesson: kept.lesson });
      this.offeredTo = session;
    } else {
      keep("lesson", { session, lesson });
    }
  }

  destroy() {}
}
