"""The exercise sheet of the paper's multicut, with a row for each demand in each phase."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from cover.algorithms.multicut_paper import events
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.story.ledger import Ledger
from cover.story.steps import Step
from cover.story.worksheet import NOTHING, Row, Table, Worksheet, amounts, listed


def _tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    # The gadget's edges are numbered after the instance's own edges, and stand for the penalties.
    edges = [*instance.edge_names, *(f"π({name})" for name in instance.demand_names)]
    columns = "Demand", "Price ξ", "[[Nodes pay]]", "[[Nodes relaxed]]", "Witness", "[[Companions]]"
    return [
        Table("Raising", columns, list(_increases(instance, steps, edges))),
        Table(
            "Deleting",
            ("Demand", "Kept or taken", "Dropped"),
            list(_reviews(instance, steps, edges)),
        ),
    ]


def _increases(instance: Instance, steps: Sequence[Step], edges: list[str]) -> Iterable[Row]:
    ledger, relaxed = Ledger(), defaultdict[int, list[int]](list)
    rows, companions = list[Row](), list[list[int]]()
    for step in steps:
        ledger.apply(step.changes)
        if isinstance(event := step.event, events.Moved):
            relaxed[event.demand] += [release.node for release in event.direction.releases]
        elif isinstance(event, events.Companion):
            companions[-1].append(event.edge)
        elif isinstance(event, events.Skipped):
            rows.append((instance.demand_names[event.demand], "skipped", *[NOTHING] * 3))
            companions.append([])
        elif isinstance(event, events.Witnessed):
            j, nodes = event.demand, instance.names
            shares = amounts(nodes, ((v, ledger.amount("mu", v, j)) for v in range(len(nodes))))
            lead = instance.demand_names[j], show(ledger.amount("xi", j))
            rows.append((*lead, shares, listed(nodes, relaxed[j]), edges[event.edge]))
            companions.append([])
    return ((*row, listed(edges, added)) for row, added in zip(rows, companions))


def _reviews(instance: Instance, steps: Sequence[Step], edges: list[str]) -> Iterable[Row]:
    for step in steps:
        if isinstance(event := step.event, events.Reviewed):
            kept = [event.keeper, *(companion.edge for companion in event.added)]
            dropped = {*event.removed, event.witness} - {event.keeper}
            yield instance.demand_names[event.demand], listed(edges, kept), listed(edges, dropped)
        elif step.kind == "sweep":
            gone = [
                place + len(instance.edges) * (kind == "owed")
                for (kind, place, *_), _, after in step.changes
                if (kind, after) in (("role", "dropped"), ("owed", 0))
            ]
            yield "at the end", NOTHING, listed(edges, gone)


_RAISING = (
    "Cut every demand's path[[, or pay its penalty π]]. You pay for the cut edges[[, and once for "
    "each of their ends]]. Deepest top node first, raise each demand's price ξ until it is stuck"
    "[[, and note what it has then paid at nodes]]."
)
_NOTATION = "[[ Write a penalty as π(a–b).]]"
WORKSHEET = Worksheet(
    f"{_RAISING} Then delete: go back through the demands, last first.{_NOTATION}",
    _tables,
    {name: name for name in ("relax", "companion", "skip", "penalty", "drop")},
    beyond_textbook=("relax", "companion", "penalty"),
)
UNPRUNED_WORKSHEET = WORKSHEET.first_table_only(
    f"{_RAISING} Cut every witness[[ and every companion]].{_NOTATION}", "drop"
)
