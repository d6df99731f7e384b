"""Chromium and Firefox behind the same few methods, which send real input."""

import json
import os
import shutil
import socket
import subprocess
import time


def installed(variable, *names):
    return os.environ.get(variable) or next(filter(None, map(shutil.which, names)), None)


CHROMIUM = installed(
    "EVOLOMINO_CHROMIUM", "chromium", "chromium-browser", "google-chrome", "chrome"
)
FIREFOX = installed("EVOLOMINO_FIREFOX", "firefox-esr", "firefox")


class Chromium:
    """A fresh profile, through Playwright. `options` are those of its contexts."""

    def __init__(self, browser, **options):
        self.page = browser.new_context(offline=True, **options).new_page()
        self.device = self.page.context.new_cdp_session(self.page)
        self.troubles = []
        self.page.on("console", lambda message: self.troubles.append(message.text))
        self.page.on(
            "request", lambda sent: sent.url.startswith("file:") or self.troubles.append(sent)
        )

    def close(self):
        self.page.context.close()

    def resize(self, width, height):
        self.page.set_viewport_size({"width": width, "height": height})

    def go(self, address):
        self.page.goto(address)

    def reload(self):
        self.page.reload()

    def run(self, function, argument=None):
        return self.page.evaluate(function, argument)

    def drag(self, points, button="left"):
        self.page.mouse.move(*points[0])
        self.page.mouse.down(button=button)
        for point in points[1:]:
            self.page.mouse.move(*point)
        self.page.mouse.up(button=button)

    def put_fingers(self, points):
        self._touch("touchStart", points)

    def move_fingers(self, points):
        self._touch("touchMove", points)

    def lift_fingers(self):
        self._touch("touchEnd", [])

    def press(self, keys):
        self.page.keyboard.press(keys)

    def _touch(self, kind, points):
        fingers = [{"id": number, "x": x, "y": y} for number, (x, y) in enumerate(points)]
        self.device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})


class Firefox:
    """Through Marionette, its own WebDriver server. Playwright needs a build of its own."""

    PATIENCE = 120
    PREFERENCES = (("marionette.port", 0), ("network.dns.disabled", True))
    BUTTONS = ("left", "middle", "right")
    KEYS = (
        ("Control", "\ue009"),
        ("Space", "\ue00d"),
        ("ArrowLeft", "\ue012"),
        ("ArrowUp", "\ue013"),
        ("ArrowRight", "\ue014"),
        ("ArrowDown", "\ue015"),
    )

    def __init__(self, profile):
        lines = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in self.PREFERENCES)
        (profile / "user.js").write_text("".join(lines))
        command = [FIREFOX, "--headless", "--marionette", "--no-remote", "--profile", profile]
        self._process = subprocess.Popen(
            command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        self._port_file = profile / "MarionetteActivePort"
        self._stream = None
        self._fingers = 0
        self.troubles = []

    def connect(self):
        deadline = time.monotonic() + self.PATIENCE
        while not (self._port_file.exists() and self._port_file.read_text()):
            assert self._process.poll() is None and time.monotonic() < deadline, "no Firefox"
            time.sleep(0.1)
        address = ("127.0.0.1", int(self._port_file.read_text()))
        with socket.create_connection(address, self.PATIENCE) as connection:
            self._stream = connection.makefile("rwb")
        self._receive()
        self._send("NewSession")

    def close(self):
        if self._stream:
            self._stream.close()
        self._process.terminate()
        self._process.wait()

    def resize(self, width, height):
        """A window is never as narrow as a phone, and stops at its least width."""
        across, down = self.run("() => [outerWidth - innerWidth, outerHeight - innerHeight]")
        self._send("SetWindowRect", width=width + across, height=height + down)

    def go(self, address):
        self._send("Navigate", url=address)

    def reload(self):
        self._send("Refresh")

    def run(self, function, argument=None):
        script = f"return ({function})(arguments[0])"
        return self._send("ExecuteScript", script=script, args=[argument])["value"]

    def drag(self, points, button="left"):
        first, *rest = map(_move_to, points)
        down = {"type": "pointerDown", "button": self.BUTTONS.index(button)}
        self._point("mouse", [first, down, *rest, down | {"type": "pointerUp"}])

    def put_fingers(self, points):
        self._fingers = len(points)
        down = {"type": "pointerDown", "button": 0}
        self._point("touch", *([_move_to(point), down] for point in points))

    def move_fingers(self, points):
        self._point("touch", *([_move_to(point)] for point in points))

    def lift_fingers(self):
        self._point("touch", *[[{"type": "pointerUp", "button": 0}]] * self._fingers)

    def press(self, keys):
        values = [dict(self.KEYS).get(key, key) for key in keys.split("+")]
        actions = [{"type": "keyDown", "value": value} for value in values]
        actions += [{"type": "keyUp", "value": value} for value in reversed(values)]
        self._send("PerformActions", actions=[{"type": "key", "id": "keys", "actions": actions}])

    def _point(self, kind, *tracks):
        pointer = {"type": "pointer", "parameters": {"pointerType": kind}}
        sources = [pointer | {"id": f"{kind}{n}", "actions": each} for n, each in enumerate(tracks)]
        self._send("PerformActions", actions=sources)

    def _send(self, command, **arguments):
        message = json.dumps([0, 0, f"WebDriver:{command}", arguments]).encode()
        self._stream.write(b"%d:%b" % (len(message), message))
        self._stream.flush()
        _kind, _number, error, result = self._receive()
        assert not error, error
        return result

    def _receive(self):
        """A message is its length, a colon, and JSON."""
        length = 0
        while (digit := self._stream.read(1)) != b":":
            length = 10 * length + int(digit)
        return json.loads(self._stream.read(length))


def _move_to(point):
    return {"type": "pointerMove", "x": round(point[0]), "y": round(point[1]), "duration": 0}
