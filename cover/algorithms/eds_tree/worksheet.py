"""The exercise sheet of the tree reductions, with a row for each star in each pass."""

from collections.abc import Sequence

from cover.algorithms.eds_tree.events import Reduced, Undone
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.story.steps import Step
from cover.story.worksheet import Row, Table, Worksheet, listed


def _tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    up, down, edges = list[Row](), list[Row](), instance.edge_names
    for step in steps:
        if isinstance(event := step.event, Reduced) and step.kind == "reduce":
            case, centre, amount = event.reduction[:3]
            costs = map(show, (event.buy_cost, event.avoid_cost, amount))
            up.append((instance.names[centre], case, *costs))
        elif isinstance(event, Undone):
            owed = (change.key[1] for change in step.changes if change.key[0] == "owed")
            centre_name = instance.names[event.reduction.centre]
            down.append((centre_name, listed(edges, event.added), listed(edges, owed)))
    return [
        Table("Going up", ("Centre", "Case", "Buy", "Avoid", "Amount, to Σξ"), up),
        Table("Going down", ("Centre", "Edges added", "[[Edges that pay π]]"), down),
    ]


WORKSHEET = Worksheet(
    "Every edge must touch a chosen edge[[, or pay its penalty π]]. You pay for the chosen edges, "
    "and once for each of their ends. Reduce the tree star by star, from the leaves up to the "
    "root. Then undo the reductions, last first, to build an optimal solution.",
    _tables,
    {
        "case-a": "case A",
        "case-b": "case B",
        "parent-edge": "parent edge",
        "penalty": "penalty",
    },
)
