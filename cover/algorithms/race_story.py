"""The close-ups and the question about a race, in which several things fill at once.

gauges.py defines the terms. Every `race` here is sorted so that the first racer to fill is first.
"""

from collections.abc import Sequence

from cover.algorithms.gauges import Racer
from cover.model.numbers import brief, ratio, show
from cover.model.weighted_graph import Place
from cover.story.close_up import MOST_ROWS, Block, CloseUp, Part, Row
from cover.story.close_up_maker import CloseUpMaker
from cover.story.narrator import Narrator
from cover.story.quiz import Option, Question, Quiz, option
from cover.story.steps import Focus
from cover.story.words import counted, opening

_MOST_OFFERED = 4


def racer_name(teller: Narrator | Quiz, place: Place) -> str:
    kind, at = place
    if kind == "node":
        return f"{teller.instance.rules.node_noun} {teller.nodes[at]}"
    return f"edge {teller.edges[at]}" if kind == "edge" else f"the penalty of {teller.demands[at]}"


def race_close_up(maker: CloseUpMaker, race: Sequence[Racer], count: int, payer: str) -> CloseUp:
    """Show the rise that each racer needs. `race` holds the first few of `count` racers.

    `payer` is the noun for what pays, such as "moat" or "client".
    """
    time = race[0].time_needed

    def row(racer: Racer) -> Row:
        shown = racer.payers[:MOST_ROWS]
        parts = [Part("node", ratio(time, len(shown)), "", j, brief(time)) for j in shown]
        found = maker.weight_row(racer.place, parts, racer.time_needed - time)
        note = f"{brief(racer.room)} ÷ {len(racer.payers)} = {brief(racer.time_needed)}"
        return found._replace(note=note, is_decisive=racer is race[0])

    block = Block("The race: what fills first?", [*map(row, race)], count - len(race), time, "rise")
    return CloseUp([block], f"Rise needed = room ÷ {payer}s that pay.")


def close_up_before_race(maker: CloseUpMaker, race: Sequence[Racer], payer: str) -> CloseUp:
    rows = [
        maker.weight_row(place, [], room)._replace(note=counted(len(payers), payer))
        for place, room, payers in sorted(race)
    ]
    remark = f"Hollow bars are room. Each {payer} pays at the same rate."
    return CloseUp([Block("Some of what is filling", rows)], remark)


def which_is_first(quiz: Quiz, race: Sequence[Racer], lead: str) -> list[Question]:
    def offered(racer: Racer) -> Option:
        (kind, at), text = racer.place, opening(racer_name(quiz, racer.place))
        needs = f"{show(racer.room)} ÷ {len(racer.payers)} = {show(racer.time_needed)}"
        found = option(text, racer.time_needed == race[0].time_needed, f"{text} needs {needs}.")
        found[kind] = at
        return found

    options = list(map(offered, sorted(race[:_MOST_OFFERED])))
    if all(each["right"] for each in options):
        return []
    explanation = f"Nothing needs a smaller rise than {racer_name(quiz, race[0].place)}."
    return [Question(f"{lead} What fills first?", explanation, Focus(), options)]
