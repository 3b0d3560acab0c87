"""The set-up that every page shares: styles, navigation, links, and errors shown as messages."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from cover.base.errors import CoverError
from cover.base.paths import ASSETS
from cover.formats.link import PARAMETER
from cover.formats.recognition import open_link_payload
from cover.ui.messages import complain
from cover.ui.workspace import workspace

PAGES = {
    "Play": "app.py",
    "Draw": "pages/1_Draw.py",
    "Learn": "pages/2_Learn.py",
    "Relaxations": "pages/3_Relaxations.py",
    "Reductions": "pages/4_Reductions.py",
}


@contextmanager
def page(name: str) -> Iterator[None]:
    st.set_page_config(f"{name} · Cover", str(ASSETS / "icon.svg"), layout="wide")
    st.html(ASSETS / "css" / "app.css")
    with st.container(key="navigation", horizontal=True, vertical_alignment="center"):
        st.title("Cover", anchor=False, width="content")
        for title, script in PAGES.items():
            with st.container(key="here" if title == name else None, width="content"):
                st.page_link(script, label=title)
    _open_link()
    try:
        yield
    except CoverError as error:
        complain(error)


def _open_link() -> None:
    """A link is opened once. It stays in the address until the instance changes."""
    payload, current = st.query_params.get(PARAMETER), workspace()
    if payload is None:
        return
    seen, version = st.session_state.get("link", (None, None))
    if payload == seen:
        if version != current.version:
            del st.query_params[PARAMETER]
        return
    try:
        current.open(open_link_payload(payload).snapshot)
        st.session_state["link"] = payload, current.version
    except CoverError as error:
        complain(error)
        del st.query_params[PARAMETER]
