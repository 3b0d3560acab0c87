"""The player in a page, with what it asks of the server: exports and the true optimum."""

from functools import lru_cache, partial
from typing import Any

import streamlit as st

from cover.backend.answering import FirstLook
from cover.backend.exporting import Moment, exporting_dialog
from cover.backend.graphs import is_light
from cover.backend.playing import TIME_LIMIT, playable, run_identity, true_optimum
from cover.base.errors import LimitError
from cover.formats.document import Snapshot, View
from cover.render.lessons.untaught import Untaught
from cover.ui.components import mount
from cover.ui.forms import open_dialog
from cover.ui.frame import app_address
from cover.ui.jobs import computed
from cover.ui.undrawn import show_undrawn

# A class opens the same few examples and lessons.
_shared_playable = lru_cache(maxsize=32)(playable)


def show_player(
    stamp: dict[str, Any],
    digest: str,
    snapshot: Snapshot,
    changes: str,
    untaught: Untaught | None = None,
    look: FirstLook | None = None,
) -> None:
    """The step, the view and the mode are the browser's own affair."""
    algorithm = snapshot.algorithm
    identity = run_identity(digest, algorithm, changes, untaught)
    is_quick = is_light(snapshot.instance)
    play = partial(
        _shared_playable if is_quick else playable, snapshot.instance, algorithm, changes, untaught
    )
    if is_quick or st.session_state.get("whole run") == identity:
        look = None
    try:
        if look:
            look = look.at(snapshot)
            played = computed("look", (identity, look), partial(play, look), seconds=TIME_LIMIT)
        else:
            played = computed("run", identity, play, seconds=TIME_LIMIT, is_light=is_quick)
    except LimitError as refusal:
        show_undrawn(snapshot, identity, refusal)
        return
    solved, optimum = st.session_state.get("optimum", (None, None))
    data = {
        **{"stamp": stamp, **played.about(identity)},
        "optimum": optimum if solved == identity else None,
    }
    instance = played.instance
    asked = mount("player", "player", data, "export", "optimum", bulk=played.payload)
    if played.first_look is not None:
        computed("run", identity, play, "Preparing the other steps")
        st.session_state["whole run"] = identity
        st.rerun()
    if (export := asked.export) and export["identity"] == identity:
        view = View(**export["view"]) if export["view"] else None
        moment = Moment(instance, algorithm, export["step"], view, export["theme"], app_address())
        open_dialog(exporting_dialog(), moment)
    if asked.optimum == identity:
        st.session_state["wanted optimum"] = identity
    if st.session_state.get("wanted optimum") == identity != solved:
        search = partial(true_optimum, instance, algorithm)
        found = computed("optimum", identity, search, "Solving the integer program", TIME_LIMIT)
        st.session_state["optimum"] = identity, found
        st.rerun()
