"""Drive an ordinary Firefox, which Playwright cannot, through its WebDriver BiDi socket."""

import itertools
import json
import re
import shutil
import subprocess
import time
from contextlib import contextmanager, suppress

import psutil
from websockets.sync.client import connect

PROGRAM = shutil.which("firefox-esr") or shutil.which("firefox")
ANSWER_SECONDS = 180


class Firefox:
    def __init__(self, socket):
        self._socket, self._numbers = socket, itertools.count()
        self._call("session.new", capabilities={})
        self._tab = self._call("browsingContext.create", type="tab")["context"]

    def open(self, url):
        self._call("browsingContext.navigate", context=self._tab, url=url, wait="complete")

    def evaluate(self, function, argument=None):
        """Call a JavaScript function in the page, and return its value by way of JSON."""
        code = f"(async () => JSON.stringify(await ({function})({json.dumps(argument)}) ?? null))()"
        target = {"context": self._tab}
        outcome = self._call("script.evaluate", expression=code, target=target, awaitPromise=True)
        assert outcome["type"] == "success", outcome["exceptionDetails"]["text"]
        return json.loads(outcome["result"]["value"])

    def _call(self, method, **parameters):
        number = next(self._numbers)
        self._socket.send(json.dumps({"id": number, "method": method, "params": parameters}))
        while (reply := json.loads(self._socket.recv(ANSWER_SECONDS))).get("id") != number:
            pass
        assert reply["type"] == "success", reply
        return reply["result"]


@contextmanager
def running_firefox(profile, proxy_port):
    """Start Firefox. All that is not for this machine goes to the proxy, which answers nothing."""
    settings = {"type": 1, "failover_direct": False}
    for scheme in ("http", "ssl"):
        settings |= {scheme: "127.0.0.1", f"{scheme}_port": proxy_port}
    lines = (f'user_pref("network.proxy.{k}", {json.dumps(v)});\n' for k, v in settings.items())
    (profile / "user.js").write_text("".join(lines))
    command = [PROGRAM, "--headless", "--no-remote", "--profile", profile]
    log = profile / "log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "--remote-debugging-port=0"], stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + ANSWER_SECONDS
        while not (address := re.search(r"ws://127\.0\.0\.1:\d+(?=\s)", log.read_text())):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.1)
        with connect(f"{address[0]}/session", proxy=None, max_size=None) as socket:
            yield Firefox(socket)
    finally:
        with suppress(psutil.NoSuchProcess):  # the program may be a script that starts the browser
            for child in psutil.Process(process.pid).children():
                child.terminate()
        process.terminate()
        process.wait()
