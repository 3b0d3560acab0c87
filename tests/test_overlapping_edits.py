import json
from threading import Event, Thread
from types import SimpleNamespace

import cover
from cover.formats.document import instance_document
from cover.ui import draw
from cover.ui.workspace import CANVAS, Workspace


def test_a_stalled_rerun_does_not_overwrite_a_newer_edit(monkeypatch):
    older, newer = (cover.generate("path", nodes, 1) for nodes in (2, 3))
    current, state = Workspace(older), {}
    stalled, overtaken = Event(), Event()

    def edit(instance, origin):
        if stalled.is_set():
            Workspace.edit(current, instance, origin)
            overtaken.set()
        else:
            stalled.set()
            overtaken.wait(0.5)
            Workspace.edit(current, instance, origin)

    def rerun(serial, instance):
        drawing = json.dumps(instance_document(instance))
        state[CANVAS] = {"edit": {"serial": serial, "drawing": drawing}}
        draw._receive_edit()

    monkeypatch.setattr(current, "edit", edit)
    monkeypatch.setattr(draw, "workspace", lambda: current)
    monkeypatch.setattr(draw, "st", SimpleNamespace(session_state=state))
    first = Thread(target=rerun, args=("first", older))
    first.start()
    assert stalled.wait(30)
    rerun("second", newer)
    first.join()
    assert len(current.instance.nodes) == 3
