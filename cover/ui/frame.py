"""What every page shares: styles, navigation, the browser's request, and errors as messages."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from cover.backend.answering import Reply, Request
from cover.base.errors import CoverError
from cover.base.paths import ASSETS
from cover.render.looks.style import THEMES
from cover.ui.components import begin_run, mount
from cover.ui.messages import complain


@contextmanager
def page(name: str) -> Iterator[Request]:
    st.set_page_config(f"{name} · Cover", layout="wide")
    st.html(ASSETS / "css" / "app.css")
    begin_run()
    data = {"page": name, "themes": THEMES}
    sent = mount("navigation", "navigation", data, "request").get("request")
    # Until the browser's side has loaded and spoken, its address says enough.
    sent = sent or {"address": st.query_params.to_dict()}
    try:
        yield Request.of(name, sent)
    except CoverError as error:
        complain(error)


def reply(request: Request, answer: Reply) -> None:
    """Along with any delivery that the browser has not yet taken."""
    delivery = st.session_state.get("delivery")
    if delivery and delivery["token"] == request.received:
        delivery = st.session_state["delivery"] = None
    mount("reply", "reply", {**answer, "delivery": delivery})
