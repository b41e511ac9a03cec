// The Web Worker that runs Python. Its first message brings the packs, and each later one a request.
const LIBRARIES = "/libraries";
let serve;

async function start(packs) {
  const [runtime, ...libraries] = await Promise.all([packs.runtime, packs.libraries, packs.domset].map(unpack));
  const blob = (name, type) => new Blob([runtime[name]], { type });
  const script = (name) => import(URL.createObjectURL(blob(name, "text/javascript")));
  // Pyodide would fetch its files by name. They have all come already, so this worker needs no network.
  self.fetch = async (url) => new Response(blob(`${url}`.split("/").pop(), "application/wasm"));
  const pyodide = await (await script("pyodide.mjs")).loadPyodide({
    indexURL: new URL(".", location).href,
    createPyodideModule: (await script("pyodide.asm.mjs")).default,
    lockFileContents: new TextDecoder().decode(runtime["lock.json"]),
    env: { PYTHONPATH: LIBRARIES },
    fsInit: (files) => {
      for (const [name, bytes] of libraries.flatMap(Object.entries)) {
        const path = `${LIBRARIES}/${name}`;
        files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        files.writeFile(path, bytes, { canOwn: true });
      }
    },
  });
  serve = pyodide.pyimport("domset.site.live.desk").serve;
  pyodide.pyimport("domset.work.worker").collect_less();
}

// A busy worker hears no messages, and static hosts seldom allow shared memory. But it can ask whether
// an address that the page made for this request still works, and the page cancels by revoking that.
function isRevoked(address) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.send();
    return false;
  } catch {
    return true;
  }
}

onmessage = async ({ data: { packs, request, lifeline } }) => {
  try {
    if (packs) await start(packs);
    else serve(request, (message) => postMessage({ message }), () => isRevoked(lifeline));
    postMessage({ isDone: true });
  } catch (error) {
    postMessage({ failure: `${error.message ?? error}` });
  }
};
