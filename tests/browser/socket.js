// Lets a test count what the page sends, and come back to the server as a stranger.
globalThis.line = { sent: 0, stranger: false };

// While the line is down, the page may store the old session's things once more.
const forgotten = new Set();
const { setItem } = Storage.prototype;
Storage.prototype.setItem = function (key, value) {
  if (![...forgotten].some((session) => session && value.includes(session))) setItem.call(this, key, value);
};

globalThis.WebSocket = class extends WebSocket {
  constructor(url, protocols) {
    // The third protocol is the id of the session to resume.
    super(url, globalThis.line.stranger ? protocols.slice(0, 2) : protocols);
    if (globalThis.line.stranger) {
      forgotten.add(JSON.parse(sessionStorage.getItem("domset.lesson"))?.session);
      sessionStorage.clear();
    }
    Object.assign(globalThis.line, { socket: this, stranger: false });
  }

  send(message) {
    globalThis.line.sent += 1;
    super.send(message);
  }
};
