"""Collect all the data that the browser's player is given."""

from typing import Any

from cover.engine.trace import Trace
from cover.render.player.board import Board
from cover.render.player.chart import chart_spec
from cover.render.player.game import game_rules
from cover.story.terms import GLOSSARY


def player_payload(trace: Trace, board: Board) -> dict[str, Any]:
    names = set(trace.instance.names)
    return {
        "board": board,
        "chart": chart_spec(trace),
        "game": None if "firstLook" in board else game_rules(trace, board),
        # Leave out a term that is also a node's name. For example, a user may call a set F.
        "glossary": {term: words for term, words in GLOSSARY.items() if term not in names},
    }
