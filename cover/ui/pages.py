"""Shows any page of the app, as the controller in cover/backend/pages.py describes it."""

import streamlit as st

from cover.backend.drawing import editor_rules
from cover.backend.forms import Values
from cover.backend.generating import remedy_form
from cover.backend.pages import Editor, Exhibit, Practice, Report, RunToPlay, Screen
from cover.ui.components import mount
from cover.ui.forms import REPORT, show_form, show_parts
from cover.ui.frame import page, reply
from cover.ui.messages import complain, inform
from cover.ui.player import show_player
from cover.ui.toolbar import toolbar
from cover.ui.visitor import visitors_pages


def show_page(name: str) -> None:
    with page(name) as request:
        with st.container(key="reading"):
            screen = visitors_pages().screen(request)
        reply(request, screen.reply)
        if screen.open_graph:
            toolbar(screen.open_graph)
        for fault in screen.faults:
            complain(fault)
        if screen.note:
            inform(screen.note)
        if screen.lesson:
            with st.container(key="split"):
                left, right = st.columns([1, 3.2])  # app.css widens a typeset text.
            with left:
                mount("lesson", "lesson", screen.lesson)
            with right:
                _show_content(screen)
        elif isinstance(screen.content, Editor):  # The canvas must not move while one draws on it.
            _show_content(screen)
            _offer_remedy(screen)
        else:
            _offer_remedy(screen)
            _show_content(screen)


def _offer_remedy(screen: Screen) -> None:
    if screen.lack and screen.open_graph:
        (complain if screen.lack.is_fault else inform)(screen.lack.text)
        show_form(remedy_form(screen.lack), screen.open_graph.graph.instance)


def _show_content(screen: Screen) -> None:
    stamp = screen.reply["stamp"]
    match screen.content:
        case RunToPlay() as run:
            show_player(stamp, run)
        case Editor(answer):
            with st.container(key="solving"):
                data = {"stamp": stamp, "answer": answer(), **editor_rules()}
            mount("editor", "editor", data)
        case Exhibit(exhibit):
            mount("exhibit", "exhibit", exhibit())
        case Practice(practice):
            with st.container(key="solving"):
                data = {"stamp": stamp, **practice()}
            mount("practice", "practice", data)
        case Report(describe):
            with st.container(key="solving-report"):  # All progress bars share this one place.
                parts = describe(_report_values())
            show_parts(parts, REPORT, {})


def _report_values() -> Values:
    """Streamlit forgets a widget that leaves the screen, so its value is kept here as well."""
    values: Values = st.session_state.setdefault("report values", {})
    for key, value in st.session_state.items():
        if name := str(key).partition(f"{REPORT}-")[2]:
            values[name] = value
    return values
