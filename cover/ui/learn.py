"""The Learn page: a few sentences and one live player at a time."""

import streamlit as st

from cover.backend.graphs import packed_graph
from cover.backend.learning import exhibit_data, turned_page
from cover.base.errors import InputError
from cover.sources.lessons import read_lessons
from cover.ui.components import mount
from cover.ui.frame import page, reply
from cover.ui.jobs import computed
from cover.ui.messages import complain
from cover.ui.player import show_player


def learn_page() -> None:
    with page("Learn") as request:
        lessons, faults = read_lessons()
        if not lessons:
            reply(request, request.reply(request.asked))
            raise InputError(" ".join(["There are no lessons.", *map(str, faults)]))
        answer, shown, words, changes = turned = turned_page(request, lessons)
        reply(request, answer)
        for broken in faults:
            complain(broken)
        with st.container(key="split"):
            left, right = st.columns([1, 3.2])
        with left:
            mount("lesson", "lesson", words)
        with right:
            if shown.show == "run":
                digest = packed_graph(shown.snapshot).digest
                show_player(answer["stamp"], digest, shown.snapshot, changes, shown.untaught)
            else:
                mount("exhibit", "exhibit", exhibit_data(turned, computed))
