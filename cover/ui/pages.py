"""The first page: choose an instance and watch its run."""

from dataclasses import replace

from cover.backend.graphs import EMPTY
from cover.ui.frame import page
from cover.ui.messages import inform
from cover.ui.player import show_player
from cover.ui.toolbar import offer_remedies, toolbar
from cover.ui.visitor import shown_graph


def play_page() -> None:
    with page("Play") as request:
        shown = shown_graph(request)
        toolbar(shown)
        graph = shown.graph
        if not graph.instance.nodes:
            inform(EMPTY)
        elif offer_remedies(graph):
            snapshot = replace(graph.snapshot, algorithm=shown.algorithm)
            changes = request.address.changes
            show_player(shown.reply["stamp"], graph.digest, snapshot, changes, look=request.look)
