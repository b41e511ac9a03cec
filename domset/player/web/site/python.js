// Python as the page sees it: download it, start it in a worker, put a request to it, and stop that.

const PATIENCE_MS = 2500; // for work to notice that it is cancelled, before its worker is replaced
const here = (path) => new URL(path, document.baseURI).href;

export class Python {
  /** `onLoading(share)` hears how much has been downloaded, and 1 while Python starts. */
  constructor({ packs, folder }, onLoading) {
    Object.assign(this, { packs, folder, onLoading, isReady: false });
  }

  /** Resolves when a request can be put. After a failure, the next call tries again. */
  ready() {
    return (this.starting ??= this.#start().catch((error) => {
      this.#dismiss();
      throw error;
    }));
  }

  /** Resolves when the work has ended or was stopped; `onMessage` gets each of Python's messages. */
  async ask(request, onMessage) {
    this.lifeline = URL.createObjectURL(new Blob(["wanted"]));
    try {
      await this.#exchange({ request: JSON.stringify(request), lifeline: this.lifeline }, onMessage);
    } catch (error) {
      this.#dismiss(); // it may have run out of memory
      throw error;
    } finally {
      URL.revokeObjectURL(this.lifeline);
      clearTimeout(this.deadline);
      this.lifeline = this.deadline = null;
    }
  }

  stop() {
    if (!this.lifeline) return;
    URL.revokeObjectURL(this.lifeline);
    this.deadline ??= setTimeout(() => {
      this.#dismiss();
      this.finish();
    }, PATIENCE_MS);
  }

  async #start() {
    if (!this.blobs) {
      this.blobs = await this.#download();
      // Only a secure page has service workers. Without one, the site simply needs its server.
      navigator.serviceWorker?.register(here("service_worker.js")).catch(() => {});
    }
    this.onLoading(1);
    this.worker = new Worker(here(`${this.folder}/worker.js`), { type: "module" });
    await this.#exchange({ packs: this.blobs });
    this.isReady = true;
  }

  async #download() {
    const total = Object.values(this.packs).reduce((sum, [, size]) => sum + size, 0);
    // The service worker's cache is filled from here, so that nothing large is downloaded twice.
    const cache = await globalThis.caches?.open(`domset ${here(".")}`).catch(() => null);
    let received = 0;
    const fetched = async ([name, [path, size]]) => {
      const kept = await cache?.match(here(path));
      const response = kept ?? (await fetch(here(path)));
      const [reader, chunks] = [response.body.getReader(), []];
      for (let chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) this.onLoading((received += chunk.length) / total);
      const blob = new Blob(chunks);
      if (blob.size !== size) throw new Error(`${path} is missing or damaged on the server`);
      if (!kept) await cache?.put(here(path), new Response(blob)).catch(() => {}); // the disk may be full
      return [name, blob];
    };
    this.onLoading(0);
    return Object.fromEntries(await Promise.all(Object.entries(this.packs).map(fetched)));
  }

  #exchange(sent, onMessage) {
    return new Promise((finish, fail) => {
      this.finish = finish;
      this.worker.onerror = ({ message }) => fail(new Error(message ?? "its worker did not load"));
      this.worker.onmessage = ({ data: { message, failure, isDone } }) => {
        if (failure) fail(new Error(failure));
        else if (isDone) finish();
        else onMessage(JSON.parse(message));
      };
      this.worker.postMessage(sent);
    });
  }

  #dismiss() {
    this.worker?.terminate();
    Object.assign(this, { worker: null, starting: null, isReady: false });
  }
}
