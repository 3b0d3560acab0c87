"""Remove from a run's data whatever the course has not taught by this page of a lesson."""

import re
from typing import Any, NamedTuple

from cover.algorithms.table import ALGORITHMS
from cover.engine.trace import Trace
from cover.story.terms import terms_in

# A rule is an algorithm's key together with one kind of that algorithm's steps.
Rule = tuple[str, str]


class Untaught(NamedTuple):
    # The step at which the player stops.
    last: int | None = None
    # The terms and the rules that a later page teaches.
    terms: frozenset[str] = frozenset()
    rules: frozenset[Rule] = frozenset()

    def hides(self, text: str) -> bool:
        return not self.terms.isdisjoint(terms_in(text))


def without_untaught(payload: dict[str, Any], trace: Trace, untaught: Untaught) -> dict[str, Any]:
    board, end = payload["board"], None if untaught.last is None else untaught.last + 1
    first, *steps = board["steps"][:end]
    sentences = re.split(r"(?<=\.) ", first["sentence"])
    opening = " ".join(sentence for sentence in sentences if not untaught.hides(sentence))
    rivals = board["verdict"]["rivals"]
    board = board | {
        "steps": [first | {"sentence": opening}, *steps],
        "chapters": _chapters(board["chapters"], trace, untaught),
        "verdict": board["verdict"] | {"rivals": [] if untaught.hides(str(rivals)) else rivals},
        "listsShares": board["listsShares"] and "ν" not in untaught.terms,
        "isCutShort": end is not None and end < len(trace.steps),
    }
    chart = payload["chart"]
    lines = [line | {"y": line["y"][:end]} for line in chart["data"]]
    axis = chart["layout"]["xaxis"] | {"range": [0, max(1, len(steps))]}
    return payload | {
        "board": board,
        "chart": {"data": lines, "layout": chart["layout"] | {"xaxis": axis}},
    }


def _chapters(
    chapters: list[dict[str, Any]], trace: Trace, untaught: Untaught
) -> list[dict[str, Any]]:
    shown = []
    for chapter, story in zip(chapters, trace.stories):
        key = next(algorithm.key for algorithm in ALGORITHMS if algorithm.story is story)
        lines = [
            (indent, "" if (key, kind) in untaught.rules else text)
            for kind, (indent, text) in zip(story.narrator.PSEUDOCODE, chapter["pseudocode"])
        ]
        constraints = {
            k: "" if untaught.hides(text) else text for k, text in chapter["constraints"].items()
        }
        shown.append({"pseudocode": lines, "constraints": constraints})
    return shown
