"""The first page: choose an instance and watch its run."""

import streamlit as st

from cover.formats.document import Snapshot
from cover.ui.frame import PAGES, page
from cover.ui.messages import inform
from cover.ui.player import show_player
from cover.ui.toolbar import offer_remedies, toolbar
from cover.ui.workspace import workspace


def play_page() -> None:
    with page("Play"):
        toolbar()
        current = workspace()
        if not current.instance.nodes:
            inform("The drawing is empty. Draw a tree, or choose an example above.")
            st.page_link(PAGES["Draw"], label="Go to Draw")
        elif offer_remedies():
            snapshot = Snapshot(current.instance, current.step, current.view, current.algorithm)
            show_player("play", current.version, snapshot)
