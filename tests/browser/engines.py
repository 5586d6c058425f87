"""Firefox and WebKit as Debian ships them, which Playwright cannot drive, behind one small face."""

import base64
import json
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

from benchmarks.harness import free_port

TIMEOUT = 90
_KEYS = {
    "Enter": "\ue007",
    "Escape": "\ue00c",
    "Space": " ",
    "PageUp": "\ue00e",
    "PageDown": "\ue00f",
    "End": "\ue010",
    "Home": "\ue011",
    "ArrowLeft": "\ue012",
    "ArrowUp": "\ue013",
    "ArrowRight": "\ue014",
    "ArrowDown": "\ue015",
}
_FIREFOX_QUIET = {
    "app.normandy.enabled": False,
    "app.update.disabledForTesting": True,
    "browser.newtabpage.enabled": False,
    "browser.region.update.enabled": False,
    "browser.safebrowsing.downloads.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "browser.startup.page": 0,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.disabled": True,
    "network.proxy.allow_bypass": False,
    "network.proxy.failover_direct": False,
    "network.trr.mode": 5,
    "toolkit.telemetry.enabled": False,
}


class NotInstalled(Exception):
    pass


class Engine:
    """`send(command, body)` speaks WebDriver; both browsers know the same commands, under different names."""

    def __init__(self, send):
        self._send = send
        send("timeouts", {"script": TIMEOUT * 1000, "pageLoad": TIMEOUT * 1000})
        self.resize(1366, 768)

    def resize(self, width, height):
        """The size of the page, without the window's bars."""
        self._send("window/rect", {"width": width, "height": height})
        self.wait_for(f"outerWidth === {width} && outerHeight === {height}")
        bars = self.run("() => [outerWidth - innerWidth, outerHeight - innerHeight]")
        self._send("window/rect", {"width": width + bars[0], "height": height + bars[1]})
        return self.wait_for(f"innerWidth === {width} && innerHeight === {height}")

    def open(self, url, until=".im[data-line]"):
        # An address that differs only after the # would load nothing.
        self._send("url", {"url": "about:blank"})
        self._send("url", {"url": url})
        self.wait_for(f"document.querySelector({json.dumps(until)})")
        return self.wait_for("document.fonts.status === 'loaded'")

    def run(self, function, *arguments):
        """Call a JavaScript function in the page, and wait for its result."""
        script = f"const call = {function}\nreturn call(...arguments);"
        return self._send("execute/sync", {"script": script, "args": arguments})

    def wait_for(self, condition):
        _wait(lambda: self.run(f"() => Boolean({condition})"), condition)
        return self

    def until(self, function, *arguments):
        """The function's first result that is not null."""
        return _wait(lambda: self.run(function, *arguments), arguments)

    def touch(self, *points):
        """A tap on one point, or a drag along several."""
        first, *rest = ({"type": "pointerMove", "x": x, "y": y} for x, y in points)
        moves = [first, {"type": "pointerDown", "button": 0}, *rest, {"type": "pointerUp", "button": 0}]
        finger = {"type": "pointer", "id": "finger", "parameters": {"pointerType": "touch"}, "actions": moves}
        self._send("actions", {"actions": [finger]})

    def press(self, *keys):
        strokes = [{"type": move, "value": _KEYS.get(key, key)} for key in keys for move in ("keyDown", "keyUp")]
        self._send("actions", {"actions": [{"type": "key", "id": "keyboard", "actions": strokes}]})
        return self

    def screenshot(self):
        """The visible page, as a PNG."""
        return base64.b64decode(self._send("screenshot", None))


def _wait(holds, what):
    deadline = time.monotonic() + TIMEOUT
    while not (result := holds()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {TIMEOUT} s for {what}.")
        time.sleep(0.1)
    return result


def _program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        raise NotInstalled(f"{names[0]} is not installed.")
    return found


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def _dead_end():
    """A port that refuses everything. As a browser's proxy, it lets only requests to this machine through."""
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield reserved.getsockname()[1]


@contextmanager
def _started(command, port, home):
    """Run a command until it listens on the port, and afterwards end it with all that it started."""
    log = Path(home, "log")
    environment = os.environ | {"HOME": home, "TMPDIR": home, "NO_AT_BRIDGE": "1"}
    with log.open("w") as output:
        process = subprocess.Popen(command, env=environment, stdout=output, stderr=output, start_new_session=True)
    try:
        _wait(lambda: process.poll() is not None or _listens(port), command[0])
        if process.poll() is not None:
            raise RuntimeError(f"{command[0]} did not start:\n{log.read_text()}")
        yield
    finally:
        with suppress(ProcessLookupError, subprocess.TimeoutExpired):
            os.killpg(process.pid, signal.SIGTERM)
            process.wait(10)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextmanager
def firefox():
    from marionette_driver.marionette import Marionette

    program = _program("firefox-esr", "firefox")
    port = free_port()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home, _dead_end() as proxy:
        preferences = _FIREFOX_QUIET | {"marionette.port": port, "network.proxy.type": 1}
        for scheme in ("http", "ssl"):
            preferences |= {f"network.proxy.{scheme}": "127.0.0.1", f"network.proxy.{scheme}_port": proxy}
        lines = [f'user_pref("{name}", {json.dumps(value)});' for name, value in preferences.items()]
        Path(home, "user.js").write_text("\n".join(lines))
        with _started([program, "--headless", "--marionette", "--no-remote", "--profile", home], port, home):
            client = Marionette("127.0.0.1", port=port, socket_timeout=TIMEOUT + 10)
            client.start_session()
            commands = {
                "timeouts": lambda body: setattr(client.timeout, "script", body["script"] / 1000),
                "window/rect": lambda body: client.set_window_rect(**body),
                "url": lambda body: client.navigate(body["url"]),
                "execute/sync": lambda body: client.execute_script(body["script"], body["args"], sandbox=None),
                "actions": lambda body: client.actions.perform(body["actions"]),
                "screenshot": lambda body: client.screenshot(full=False),
            }
            try:
                yield Engine(lambda command, body: commands[command](body))
            finally:
                client.delete_session(send_request=False)


def _request(url, body):
    data = None if body is None else json.dumps(body).encode()
    try:
        with build_opener(ProxyHandler({})).open(Request(url, data), timeout=TIMEOUT + 10) as response:
            return json.load(response)["value"]
    except HTTPError as error:
        raise RuntimeError(error.read().decode()) from None


@contextmanager
def webkit():
    port = free_port()
    command = [_program("xvfb-run"), "--auto-servernum", "--server-args=-screen 0 2000x1300x24 -nolisten tcp"]
    command += [_program("dbus-run-session"), _program("WebKitWebDriver"), f"--port={port}", "--host=127.0.0.1"]
    browser = _program("MiniBrowser", *Path("/usr/lib").glob("*/webkit2gtk-4.1/MiniBrowser"))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home, _dead_end() as proxy:
        nowhere = f"127.0.0.1:{proxy}"
        wanted = {
            "webkitgtk:browserOptions": {"binary": str(browser), "args": ["--automation"]},
            "proxy": {"proxyType": "manual", "httpProxy": nowhere, "sslProxy": nowhere, "noProxy": ["127.0.0.1"]},
        }
        with _started(command, port, home):
            sessions = f"http://127.0.0.1:{port}/session"
            session = _request(sessions, {"capabilities": {"alwaysMatch": wanted}})["sessionId"]
            yield Engine(lambda command, body: _request(f"{sessions}/{session}/{command}", body))


ENGINES = {"firefox": firefox, "webkit": webkit}
