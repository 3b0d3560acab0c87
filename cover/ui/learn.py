"""The Learn page: a few sentences and one live player at a time."""

from functools import partial

import streamlit as st

from cover.api.learning import exhibit, page_start, page_words
from cover.api.trees import is_small, tree_of
from cover.base.errors import InputError
from cover.render.looks import THEMES
from cover.sources.lessons import page_at, read_lessons
from cover.ui.components import mount
from cover.ui.frame import page, reply
from cover.ui.jobs import computed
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
        start = page_start(shown)
        stamp = reply(request, asked, [lesson.name, str(number), changes], fault=fault, start=start)
        for broken in faults:
            complain(broken)
        with st.container(key="split"):
            words, player = st.columns([1, 3.2])
        with words:
            mount("lesson", "lesson", page_words(lessons, lesson, number))
        with player:
            digest = tree_of(shown.snapshot).digest
            if shown.show == "run":
                show_player(stamp, digest, shown.snapshot, changes, shown.veil)
            else:
                work = partial(exhibit, shown.show, shown.snapshot.instance)
                identity = f"{digest} {shown.show}"
                is_light = is_small(shown.snapshot.instance)
                found = computed("exhibit", identity, work, is_light=is_light)
                mount("exhibit", "exhibit", {**found, "identity": identity, "themes": THEMES})
