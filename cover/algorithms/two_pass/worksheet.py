"""The exercise sheet of two-pass, with a row for each demand and for each full edge."""

from collections.abc import Sequence

from cover.algorithms.two_pass.events import Priced, Ruled, Weighed
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.story.steps import Step
from cover.story.worksheet import NOTHING, Row, Table, Worksheet, amounts, listed


def _tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    events = [step.event for step in steps if step.kind != "lend"]
    pruned = {e.edge: "dropped" if e.dropped else "stays" for e in events if isinstance(e, Weighed)}
    up = [_pricing(instance, event) for event in events if isinstance(event, Priced)]
    down: list[Row] = [
        (instance.edge_names[e.edge], "yes" if e.is_cut else "no", pruned.get(e.edge, NOTHING))
        for e in events
        if isinstance(e, Ruled)
    ]
    return [
        Table(
            "Going up", ("Demand", "Top node", "Price ξ", "Stopped by all of", "[[Nodes pay]]"), up
        ),
        Table("Going down", ("Full edge", "Is it cut?", "After pruning"), down),
    ]


def _pricing(instance: Instance, event: Priced) -> Row:
    full = [toll.edge for toll in event.tolls if toll.room == event.price]
    return (
        instance.demand_names[event.demand],
        instance.names[event.top],
        show(event.price),
        listed(instance.edge_names, full) if full else "its penalty",
        amounts(instance.names, event.shares.items()),
    )


def _unpruned_tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    up, down = _tables(instance, steps)
    return [up, Table(down.title, down.columns[:-1], [row[:-1] for row in down.rows])]


_PASSES = (
    "Cut every demand's path[[, or pay its penalty π]]. You pay for the cut edges[[, and once for "
    "each of their ends]]. Going up, deepest top node first, set each demand's price ξ. Going "
    "down, decide on each full edge."
)
_EVENTS = {"blocked": "blocked", "spare": "spare", "penalty": "penalty"}
WORKSHEET = Worksheet(
    f"{_PASSES} Then prune the cut, largest saving first.", _tables, _EVENTS | {"drop": "drop"}
)
UNPRUNED_WORKSHEET = Worksheet(f"{_PASSES} Keep all that you cut.", _unpruned_tables, _EVENTS)
