"""Start the app on a free loopback port."""

import re
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
APP = (sys.executable, "-m", "cover", "app", "--headless", "--port")
STREAMLIT = (sys.executable, "-m", "streamlit", "run", "--server.headless=true")
# Streamlit's own, when a tab closes while it is being sent something. No line of it is Cover's.
_CLOSED_MID_MESSAGE = re.compile(
    r'Traceback .*\n(?:  File ".*site-packages.(?:streamlit|starlette|uvicorn).*\n|    .*\n)+'
    r"starlette.websockets.WebSocketDisconnected"
)
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(command=APP, cwd=ROOT, env=None, port=None, base=""):
    """The port is appended to the command. Yields the address."""
    port = port or free_port()
    address = f"http://127.0.0.1:{port}{base}"
    with tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen([*command, str(port)], cwd=cwd, env=env, stdout=log, stderr=log)
        try:
            _wait_for(address, process, log)
            yield address
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()
        log.seek(0)
        output = _CLOSED_MID_MESSAGE.sub("", log.read())
        assert "Traceback" not in output, output


def _wait_for(address, process, log):
    deadline = time.monotonic() + 60
    while process.poll() is None and time.monotonic() < deadline:
        try:
            _DIRECT.open(f"{address}/_stcore/health", timeout=2).close()
            return
        except OSError:
            time.sleep(0.05)
    log.seek(0)
    raise RuntimeError(f"The app did not start:\n{log.read()}")
