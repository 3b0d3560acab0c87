"""Shows the player, and answers its two requests: an export, and the true optimum."""

from typing import Any

import streamlit as st

from cover.backend.exporting import exporting_dialog
from cover.backend.graphs import is_light
from cover.backend.pages import RunToPlay
from cover.backend.playing import Playable
from cover.ui.components import mount
from cover.ui.forms import open_dialog, show_parts
from cover.ui.frame import app_address
from cover.ui.visitor import visitors_pages


def show_player(stamp: dict[str, Any], run: RunToPlay) -> None:
    pages, identity, state = visitors_pages(), run.identity, st.session_state
    # A first look costs a second rerun, which takes longer than the whole of a light run.
    if run.first_look and (state.get("whole run") == identity or is_light(run.snapshot.instance)):
        run = run.whole
    played = pages.played(run)
    if not isinstance(played, Playable):
        show_parts(played, "undrawn", {})
        return
    solved, optimum = state.get("optimum", (None, None))
    data = {"stamp": stamp, **run.about(played)}
    data["optimum"] = optimum if solved == identity else None
    asked = mount("player", "player", data, "export", "optimum", bulk=played.payload)
    if played.only_step is not None:
        pages.played(run.whole, "Preparing the other steps")
        state["whole run"] = identity
        st.rerun()
    if asked.export and asked.export["identity"] == identity:
        open_dialog(exporting_dialog(), pages.moment(run, asked.export, app_address()))
    if asked.optimum == identity:
        state["wanted optimum"] = identity
    if state.get("wanted optimum") == identity != solved:
        state["optimum"] = identity, pages.optimum(run)
        st.rerun()
