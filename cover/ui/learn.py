"""The Learn page: a few sentences and one live player at a time."""

import streamlit as st

from cover.render.looks import THEMES
from cover.render.payload import GLOSSARY
from cover.sources.lessons import Lesson, read_lessons
from cover.ui.components import mount
from cover.ui.frame import page
from cover.ui.messages import complain
from cover.ui.player import show_player


def learn_page() -> None:
    with page("Learn"):
        lessons, faults = read_lessons()
        for fault in faults:
            complain(fault)
        if not lessons:
            return
        number, leaf = st.session_state.get("reading-at", (0, 0))
        number = min(number, len(lessons) - 1)
        leaf = min(leaf, len(lessons[number].pages) - 1)
        shown = lessons[number].pages[leaf]
        identity = f"lesson-{number}-{leaf}"
        with st.container(key="split"):
            words, player = st.columns([1, 3.2])
        with words:
            _chooser(lessons, number)
            data = {
                "title": shown.title,
                "paragraphs": shown.paragraphs,
                "glossary": GLOSSARY,
                "themes": THEMES,
            }
            _turner(lessons, number, leaf)
            mount("prose", "prose", identity, data)
        with player:
            show_player("lesson", identity, shown.snapshot, shown.mode)


def _go(number: int, leaf: int) -> None:
    st.session_state["reading-at"] = number, leaf


def _chooser(lessons: list[Lesson], number: int) -> None:
    finished = st.session_state.setdefault("lessons-finished", set())
    titles = [f"{n + 1}. {lesson.title}" for n, lesson in enumerate(lessons)]
    chosen = st.selectbox(
        "Lesson",
        range(len(lessons)),
        format_func=titles.__getitem__,
        index=number,
        key=f"lesson-{number}",
        label_visibility="collapsed",
    )
    if chosen != number:
        _go(chosen, 0)
        st.rerun()
    st.progress(len(finished) / len(lessons), f"{len(finished)} of {len(lessons)} lessons finished")


def _turner(lessons: list[Lesson], number: int, leaf: int) -> None:
    count = len(lessons[number].pages)
    earlier = (number, leaf - 1) if leaf else (number - 1, len(lessons[number - 1].pages) - 1)

    def onward() -> None:
        if leaf + 1 < count:
            _go(number, leaf + 1)
        else:
            st.session_state["lessons-finished"].add(number)
            _go(*((number + 1, 0) if number + 1 < len(lessons) else (number, leaf)))

    with st.container(
        horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"
    ):
        st.button("Previous", on_click=_go, args=earlier, disabled=(number, leaf) == (0, 0))
        st.caption(f"Page {leaf + 1} of {count}", width="content")
        st.button(
            "Next" if leaf + 1 < count else "Finish", on_click=onward, type="primary", key="onward"
        )
