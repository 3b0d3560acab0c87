"""The Learn page: a few sentences and one live player at a time."""

import streamlit as st

from cover.api.trees import tree_of
from cover.base.errors import InputError
from cover.render.looks import THEMES
from cover.render.payload import GLOSSARY
from cover.sources.lessons import page_at, read_lessons
from cover.ui.components import mount
from cover.ui.frame import page, reply
from cover.ui.messages import complain
from cover.ui.player import show_player


def learn_page() -> None:
    with page("Learn") as request:
        lessons, faults = read_lessons()
        address, fault = request.address, ""
        asked = [address.lesson, address.page, address.changes]
        if not lessons:
            reply(request, asked, asked)
            raise InputError(" ".join(["There are no lessons.", *map(str, faults)]))
        try:
            lesson, number = page_at(lessons, address.lesson, address.page)
            changes = address.changes
        except InputError as error:
            lesson, number, changes, fault = lessons[0], 1, "", str(error)
        shown = lesson.pages[number - 1]
        start: dict[str, object] = {
            "step": 0 if shown.mode == "predict" else shown.snapshot.step,
            "mode": shown.mode,
        }
        start["view"] = shown.snapshot.view._asdict() if shown.snapshot.view else None
        stamp = reply(request, asked, [lesson.name, str(number), changes], fault=fault, start=start)
        for broken in faults:
            complain(broken)
        with st.container(key="split"):
            words, player = st.columns([1, 3.2])
        with words:
            data = {
                "lessons": [(each.name, each.title, len(each.pages)) for each in lessons],
                **{"lesson": lesson.name, "number": number},
                **{"title": shown.title, "paragraphs": shown.paragraphs},
                **{"glossary": GLOSSARY, "themes": THEMES},
            }
            mount("lesson", "lesson", data)
        with player:
            show_player(stamp, tree_of(shown.snapshot).digest, shown.snapshot, changes)
