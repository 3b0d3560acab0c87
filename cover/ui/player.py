"""The player in a page, with what it asks of the server: exports and the true optimum."""

import streamlit as st

from cover.api.playing import playable, true_optimum
from cover.base.errors import LimitError
from cover.formats.document import Snapshot, View
from cover.ui.components import mount
from cover.ui.exporting import export_dialog
from cover.ui.jobs import computed
from cover.ui.undrawn import show_undrawn

TIME_LIMIT = 30.0


def show_player(slot: str, identity: str, snapshot: Snapshot, mode: str = "watch") -> None:
    try:
        run, payload = computed(
            slot, identity, lambda _: playable(snapshot, TIME_LIMIT), seconds=TIME_LIMIT
        )
    except LimitError as refusal:
        show_undrawn(snapshot, identity, refusal, TIME_LIMIT)
        return
    key, optima = f"player-{slot}", st.session_state.setdefault("optima", {})
    data = {
        "payload": payload,
        "slot": slot,
        "step": snapshot.step or 0,
        "camera": snapshot.view._asdict() if snapshot.view else None,
        "mode": mode,
        "optimum": optima.get(identity),
    }
    asked = mount(
        "player", key, identity, data, on_export_change=_ignore, on_optimum_change=_ignore
    )
    if asked.export:
        view = View(**asked.export["view"]) if asked.export["view"] else None
        export_dialog(run, identity, asked.export["step"], view, asked.export["theme"])
    if asked.optimum:
        optima[identity] = computed(
            "optimum",
            identity,
            lambda _: true_optimum(run),
            "Solving the integer program",
            TIME_LIMIT,
        )
        st.rerun()


def _ignore() -> None:
    """Streamlit only passes on the triggers that have a callback."""
