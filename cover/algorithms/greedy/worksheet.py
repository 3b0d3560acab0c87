"""The exercise sheet of the greedy algorithm, with a row for each offer and each overfill."""

from collections.abc import Sequence

from cover.algorithms.greedy.events import Taken
from cover.model.instance import Instance
from cover.model.numbers import Number, ratio, show
from cover.model.problems.problem import Problem
from cover.story.steps import Step
from cover.story.worksheet import Row, Table, Worksheet, listed


def _tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    item, demand = instance.rules.item_noun, instance.rules.demand_noun
    events = [step.event for step in steps if step.kind in ("buy", "penalty")]
    taken = [event for event in events if isinstance(event, Taken)]
    columns = f"{item.capitalize()}[[ or penalty]]", f"New {demand}s", "Price ξ of each"
    return [
        Table("Buying", columns, [_taking(instance, event) for event in taken]),
        Table("Fitting", (f"Overfilled {item}", "Collects", "Ratio"), _overfills(instance, taken)),
    ]


def _taking(instance: Instance, event: Taken) -> Row:
    kind, at = event.offers[0].place
    name = instance.names[at] if kind == "node" else f"π({instance.demand_names[at]})"
    return name, listed(instance.demand_names, event.demands), show(event.offers[0].price)


def _overfills(instance: Instance, taken: Sequence[Taken]) -> list[Row]:
    candidates = instance.rules.meeting_nodes(instance)
    collected: list[Number] = [0] * len(instance.nodes)
    for event in taken:
        for node in (node for demand in event.demands for node in candidates[demand]):
            collected[node] += event.offers[0].price
    return [
        (name, show(total), str(ratio(total, node.weight)))
        for name, node, total in zip(instance.names, instance.nodes, collected)
        if total > node.weight
    ]


def worksheet(problem: Problem) -> Worksheet:
    item, demand = problem.item_noun, problem.demand_noun
    return Worksheet(
        f"Cover every {demand}[[, or pay its penalty π]]. An {demand} is new until it has a price. "
        f"Each {item} offers its weight divided by the number of its new {demand}s[[, and the "
        f"penalty of a new {demand} is an offer too]]. Take the lowest offer, make it the price ξ "
        f"of those {demand}s, and repeat.[[ An {demand} that is covered in the end pays no "
        f"penalty.]] Then list each {item} that collects more than its weight, with the ratio of "
        "the two. Divide all prices by the largest ratio to get the lower bound.",
        _tables,
        {"penalty": "penalty", "spared": "spared"},
        shapes=(problem.usual_shape,),
        avoids="tie",
        node_weights=(1, 15),
        node_weight_factor=2,
        beyond_textbook=("penalty", "spared"),
        needs="shrink",
        may_divide="shrink",
    )
