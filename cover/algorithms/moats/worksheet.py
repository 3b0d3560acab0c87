"""The exercise sheet of moat growing, with a row for each rise and for each bought edge."""

from collections.abc import Sequence
from itertools import pairwise

from cover.algorithms.moats.events import Bought, Died, Grown, Weighed
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.story.steps import Step
from cover.story.worksheet import Row, Table, Worksheet


def _tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    rises: list[Row] = []
    for step, after in pairwise(steps):
        if isinstance(grown := step.event, Grown):
            rise = str(len(grown.moats)), show(grown.width), show(step.dual_value)
            rises.append((*rise, _outcome(instance, after.event)))
    pruning = [
        (instance.edge_names[event.place[1]], "dropped" if event.demand is None else "stays")
        for step in steps
        if isinstance(event := step.event, Weighed)
    ]
    return [
        Table("Growing", ("Active moats", "Each grows by", "Σξ so far", "What happens"), rises),
        Table("Pruning", ("Bought edge", "Stays or dropped?"), list(pruning)),
    ]


def _outcome(instance: Instance, event: object) -> str:
    if isinstance(event, Died):
        return f"{instance.demand_names[event.demand]} dies"
    assert isinstance(event, Bought)
    return f"{instance.edge_names[event.place[1]]} is bought"


_GROWING = (
    "Connect each demand's ends[[, or pay its penalty π]]. Each component that separates a "
    "[[live ]]demand grows a moat, all at one rate, and a full edge is bought. Growth adds to ξ of "
    "the first such demand[[, which dies at ξ = π]]."
)
WORKSHEET = Worksheet(
    f"{_GROWING} Then prune, last bought first: drop what no [[live ]]demand needs.",
    _tables,
    {"wake": "wake", "penalty": "penalty", "drop": "drop"},
    shapes=("sparse",),
    avoids="tie",
    follows_order=True,
    edge_weights=(2, 4, 6, 8, 10, 12, 14, 16, 18),
)
UNPRUNED_WORKSHEET = WORKSHEET.first_table_only(f"{_GROWING} Keep every bought edge.", "drop")
