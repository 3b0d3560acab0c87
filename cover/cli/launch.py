"""`cover app`: hand this process over to Streamlit."""

import errno
import os
import runpy
import socket
import tempfile
from argparse import Namespace
from pathlib import Path

from cover.algorithms.table import algorithm_for
from cover.base.paths import OPENING_FILE_VARIABLE, TASKS_VARIABLE
from cover.base.settings import read_settings
from cover.cli.inputs import open_argument
from cover.cli.reporting import remark
from cover.formats.document import document_text, snapshot_document
from cover.formats.link import DEFAULT_ADDRESS, USUAL_PORT
from cover.model.rooted_graph import RootedGraph
from cover.sources.gallery import gallery
from cover.sources.tasks import faultless_catalogue


def launch(flags: Namespace) -> int:
    # Report a faulty setting or task here in the terminal, and not later in a visitor's page.
    read_settings()
    if flags.tasks:
        faultless_catalogue(Path(flags.tasks))
        os.environ[TASKS_VARIABLE] = str(Path(flags.tasks).resolve())
    if flags.port is None and _is_taken(flags.host, USUAL_PORT):
        remark(
            f"Port {USUAL_PORT} is taken, so Cover uses another. A browser keeps My graphs for "
            f"each port, so yours are under {DEFAULT_ADDRESS}. If Cover runs there, use that one; "
            "else free the port and start again."
        )
    settings = {
        "server.address": flags.host,
        "server.port": flags.port,
        "server.headless": True if flags.headless else None,
        "server.fileWatcherType": "none",
        # Without an address of its own to print, Streamlit asks an outside host for one.
        "browser.serverAddress": "localhost" if flags.host in ("0.0.0.0", "::") else flags.host,
    }
    snapshot = None
    with tempfile.TemporaryDirectory(prefix="cover-") as folder:
        if flags.file or flags.algorithm or not flags.prune:
            snapshot = open_argument(flags.file or next(iter(gallery())), flags).snapshot
            # Refuse an algorithm that does not fit the instance before the app starts.
            algorithm_for(RootedGraph(snapshot.instance), snapshot.algorithm)
            path = Path(folder, "opening.json")
            path.write_text(document_text(snapshot_document(snapshot)), encoding="utf-8")
            os.environ[OPENING_FILE_VARIABLE] = str(path)
        settings = {name: value for name, value in settings.items() if value is not None}
        given = {"settings": settings, "opening": snapshot}
        runpy.run_module("cover.ui.starting", {"given": given}, "__main__")
    return 0


def _is_taken(host: str, port: int) -> bool:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        return error.errno in (errno.EADDRINUSE, errno.EACCES)
    return False
