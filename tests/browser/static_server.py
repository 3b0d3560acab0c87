"""A plain static server on loopback. It knows few types, and counts what it has sent."""

import gzip
import re
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote

_TYPES = {".html": "text/html", ".js": "text/javascript"}


class _Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        """A test may give other `headers` to all files, and other `answers` to some."""
        for pattern, (status, kind, body) in self.server.answers.items():
            if re.search(pattern, self.path):
                body = Path(self.translate_path(self.path)).read_bytes() if body is None else body
                if status:
                    self.send_response(status)
                    self.send_header("Content-Type", kind)
                    self.end_headers()
                    self.wfile.write(body)
                return
        super().do_GET()

    def end_headers(self):
        for header in self.server.headers.items():
            self.send_header(*header)
        super().end_headers()

    def guess_type(self, path):
        return _TYPES.get(Path(path).suffix, "application/octet-stream")

    def copyfile(self, source, target):
        self.server.sent.append(Path(source.name))
        super().copyfile(source, target)

    def log_message(self, *words):
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, request, address):
        """A visitor may leave in the middle of a file."""

    def gzipped_bytes(self):
        return sum(len(gzip.compress(path.read_bytes(), 6)) for path in self.sent)

    def stop(self):
        self.shutdown()
        self.server_close()


@contextmanager
def hosting(folder):
    """The folder is served under its own name, at the server's `address`."""
    server = _Server(("127.0.0.1", 0), partial(_Handler, directory=folder.parent))
    server.sent, server.address = [], f"http://127.0.0.1:{server.server_port}/{quote(folder.name)}/"
    server.headers, server.answers = {}, {}
    threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    try:
        yield server
    finally:
        server.stop()
