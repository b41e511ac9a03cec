// Keeps the graph and the settings in the tab, and hands them to a server that has forgotten them.
import { keep, recall } from "./data.js";

export class Keeper {
  constructor(_parent, host) {
    this.host = host;
  }

  update({ session, lesson, untouched }) {
    const kept = recall("lesson");
    if (untouched && kept?.lesson && kept.session !== session && kept.lesson !== lesson) {
      if (this.offeredTo !== session) this.host.send({ lesson: kept.lesson });
      this.offeredTo = session;
    } else {
      keep("lesson", { session, lesson });
    }
  }

  destroy() {}
}
