"""The editor's page: the canvas, with tables and text that stay in step with it."""

from functools import partial
from typing import Any

import streamlit as st

from cover.api.drawing import TIME_LIMIT, drawing_answer, refusal
from cover.api.trees import Tree, catalogue, is_light
from cover.base import limits
from cover.model.problems import PAIRS_PROBLEM
from cover.render.looks import THEMES
from cover.ui.components import mount
from cover.ui.frame import page
from cover.ui.jobs import computed
from cover.ui.toolbar import offer_remedies, toolbar
from cover.ui.trees import Shown, shown_tree


def draw_page() -> None:
    with page("Draw") as request:
        shown = shown_tree(request)
        toolbar(shown)
        with st.container(key="solving"):
            answer = _answer(shown)
        data = {
            **{"stamp": shown.stamp, "answer": answer, "themes": THEMES},
            **{"problems": catalogue()["problems"], "pairsProblem": PAIRS_PROBLEM},
            "mostParts": limits.EDITED_NODES.most + limits.EDITED_LINKS.most,
        }
        mount("editor", "editor", data)
        if isinstance(shown.found, Tree):
            offer_remedies(shown.found)


def _answer(shown: Shown) -> dict[str, Any]:
    if not isinstance(shown.found, Tree):
        return refusal(shown.found)  # The canvas keeps the drawing, for the user to mend or undo.
    instance, advice = shown.found.instance, " It can still be played, solved and exported."
    limits.EDITED_NODES.enforce(len(instance.nodes), "This instance", advice)
    limits.EDITED_LINKS.enforce(
        len(instance.edges) + len(instance.demands), "This instance", advice
    )
    identity = shown.found.digest, shown.algorithm
    work = partial(drawing_answer, instance, shown.algorithm)
    return computed("drawing", identity, work, seconds=TIME_LIMIT, is_light=is_light(instance))
