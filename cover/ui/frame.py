"""What every page shares: styles, navigation, the browser's request, and errors as messages."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import streamlit as st

from cover.base.errors import CoverError
from cover.base.paths import ASSETS
from cover.formats.address import Address
from cover.render.looks import THEMES
from cover.ui.components import mount, send_views
from cover.ui.messages import complain

Stamp = dict[str, Any]


class Request(NamedTuple):
    """What the browser wants to see. It comes with every rerun, so a new server can answer it."""

    page: str
    address: Address
    document: str = ""
    typed: str | None = None  # in the editor's text box, and not yet read
    received: str = ""  # the last delivery


@contextmanager
def page(name: str) -> Iterator[Request]:
    st.set_page_config(f"{name} · Cover", layout="wide")
    st.html(ASSETS / "css" / "app.css")
    send_views()
    data = {"page": name, "themes": THEMES}
    sent = mount("navigation", "navigation", data, "request").get("request")
    # Until the browser's side has loaded and spoken, its address says enough.
    sent = sent or {"address": st.query_params.to_dict()}
    extras = {field: sent[field] for field in Request._field_defaults if field in sent}
    try:
        yield Request(name, Address.of(sent["address"]), **extras)
    except CoverError as error:
        complain(error)


def reply(request: Request, asked: list[Any], shown: list[Any], **news: Any) -> Stamp:
    """Tell the browser what was asked, and what is shown for it. Views carry the returned stamp."""
    delivery = st.session_state.get("delivery")
    if delivery and delivery["token"] == request.received:
        delivery = st.session_state["delivery"] = None
    stamp = {"page": request.page, "asked": asked, "shown": shown}
    mount("reply", "reply", {"stamp": stamp, "delivery": delivery, **news})
    return stamp
