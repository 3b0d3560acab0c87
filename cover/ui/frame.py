"""What every page shares: styles, navigation, the browser's request, and errors as messages."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

from cover.backend.answering import Reply, Request
from cover.base.errors import CoverError
from cover.base.paths import ASSETS, ROUTE_VARIABLE
from cover.formats.link import DEFAULT_ADDRESS
from cover.render.looks.style import THEMES
from cover.ui.components import begin_run, mount
from cover.ui.messages import complain


@contextmanager
def page(name: str) -> Iterator[Request]:
    """Set up a page and yield the browser's request. Show any `CoverError` as a message."""
    st.set_page_config(f"{name} · Cover", layout="wide")
    st.html(ASSETS / "css" / "app.css")
    begin_run()
    data = {"page": name, "themes": THEMES, "hasRoute": ROUTE_VARIABLE in os.environ}
    sent = mount("navigation", "navigation", data, "request").get("request")
    # Until the browser's script has loaded and sent a request, make one from the address.
    sent = sent or _by_address(st.query_params.to_dict())
    try:
        yield Request.of(name, sent)
    except CoverError as error:
        complain(error)


def _by_address(parameters: dict[str, str]) -> dict[str, Any]:
    step = parameters.get("step", "")
    look = {"step": int(step[:9]) if step.isdecimal() else None}
    # "look" holds the first look to send. Predict and the game set "mode", and need the whole run.
    return {"address": parameters, "look": None if "mode" in parameters else look}


def reply(request: Request, answer: Reply) -> None:
    """Send the reply to the workspace, with any delivery that the browser has not yet taken."""
    delivery = st.session_state.get("delivery")
    if delivery and delivery["token"] == request.received:
        delivery = st.session_state["delivery"] = None
    mount("reply", "reply", {**answer, "delivery": delivery})


def app_address() -> str:
    """Return the address of the Play page, whichever page is open."""
    address = (st.context.url or DEFAULT_ADDRESS).rstrip("/")
    return re.sub(r"/(Draw|Learn|Practice|Relaxations|Reductions)$", "", address) + "/"
