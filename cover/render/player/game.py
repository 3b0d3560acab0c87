"""The rules of "Beat the algorithm", as data: whole numbers over one denominator."""

from typing import Any

from cover.checker import Verdict, breakdown_nouns
from cover.engine.trace import Trace
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, common_denominator, show
from cover.model.result import Result
from cover.render.player.board import Board
from cover.render.player.close_ups import close_up_data
from cover.story.close_up_maker import CloseUpMaker
from cover.story.ledger import Ledger
from cover.story.words import named, worded


def optimum_payload(trace: Trace, result: Result, verdict: Verdict) -> dict[str, Any]:
    authority = "as the checker confirms" if verdict.optimal else "according to HiGHS"
    instance, rules = trace.instance, trace.instance.rules
    items, noun = rules.buys.items_in(instance, result), rules.item_noun
    sentence = f"The optimum is {show(result.cost)}, {authority}."
    takes = named(noun, instance.names_of(rules.buys.kind), items) if items else f"no {noun}"
    close_up = CloseUpMaker(trace.graph, Ledger()).prices(f"The optimum's {noun}s", items)
    return {
        "sentence": sentence,
        "caption": f"{sentence} It takes {takes}. "
        "The figures below the close-up, and any export, are still the algorithm's.",
        "items": items,
        "closeUp": close_up_data(close_up, False),
    }


def game_rules(trace: Trace, board: Board) -> dict[str, Any]:
    """A demand is met once one of its `edges` is picked, one of its `nodes` is bought, or the picks
    connect the two nodes `toJoin`. Where sites are picked, each client takes the first of its
    `ways` that leads to an open site.
    """
    instance, result = trace.instance, trace.result
    denominator = common_denominator(instance.numbers())

    def whole(number: Number) -> str | None:
        return None if number == INF else str(int(number * denominator))

    rules = instance.rules
    picks_sites = rules.ticks_nodes and rules.buys.kind == "edge"
    nearest = rules.demands.nearest_nodes(instance)
    demands = [
        {
            "penalty": whole(penalty),
            "nodes": nodes if rules.met_by in ("neighbour", "node", "member") else [],
            "edges": demand["edges"],
            "alreadyMet": rules.met_by == "path"
            and not demand["edges"]
            and len(set(demand["ends"])) == 2,
            "toJoin": demand["ends"] if rules.met_by == "connection" else None,
            "ways": _ways(instance, demand["edges"], penalty) if picks_sites else [],
        }
        for demand, penalty, nodes in zip(board["demands"], instance.penalties, nearest)
    ]
    cost, bound = show(result.cost), show(result.lower_bound)
    figures = f"The algorithm pays {cost}, and the lower bound is {bound}."
    both = f"You pay {{cost}}. {figures}"
    return {
        "denominator": str(denominator),
        "nodes": [whole(node.weight) for node in instance.nodes],
        "edges": [whole(edge.weight) for edge in instance.edges],
        "kind": rules.buys.kind,
        "pickedKind": "node" if picks_sites else rules.buys.kind,
        "isPickedByEnds": instance.hides_edges and not picks_sites,
        "offered": list((rules.demands.sites if picks_sites else rules.buys.offered)(instance)),
        "picks": f"Your {rules.node_noun if picks_sites else rules.item_noun}s",
        "sums": breakdown_nouns(instance),
        "demands": demands,
        "solution": rules.buys.items_in(instance, result),
        # A recorded run may have found no solution, and then any other beats it.
        "cost": whole(min(result.cost, 1 + sum(n for n in instance.numbers() if n != INF))),
        "bound": whole(result.lower_bound),
        "goal": _goal(instance, picks_sites),
        "unmet": f"not {rules.met}",
        "allMet": f"Every {rules.demand_noun} is {rules.met}.",
        "optimum": optimum_payload(trace, result, trace.verdict) if trace.verdict.optimal else None,
        "legend": {
            "node": f"{rules.node_noun}: weight",
            "edge": "edge: weight",
            "waiting": "edge",
            "halo": "your pick",
            **dict.fromkeys(("owed", "ends"), f"not {rules.met}"),
        },
        "outcomes": {
            "infinite": f"Your cost is infinite, so this is no solution yet. {figures}",
            "worse": f"The algorithm wins. {both}",
            "tied": f"A draw. {both} Something cheaper may lie between the two.",
            "tiedAtBound": f"A draw, and nobody can do better. {both}",
            "better": f"You beat the algorithm. {both}",
            "betterAtBound": f"You beat the algorithm, and your answer is optimal. {both}",
        },
    }


def _ways(instance: Instance, edges: list[int], penalty: Number) -> list[int]:
    """A client's edges that cost no more than its penalty, the cheapest first."""
    weights = {edge: instance.edges[edge].weight for edge in edges}
    usable = (edge for edge, weight in weights.items() if weight <= penalty and weight != INF)
    return sorted(usable, key=weights.__getitem__)


def _goal(instance: Instance, picks_sites: bool) -> str:
    rules = instance.rules
    if picks_sites:
        goal = (
            f"Click a {rules.node_noun} to open it. Each {rules.demand_noun} goes to its nearest "
            f"open {rules.node_noun}[[, or pays its penalty if that is less]]."
        )
    else:
        goal = f"Pick {rules.item_noun}s so that every {rules.goal}"
        goal += "[[, or leave some to their penalties]]."
        goal += " To pick an edge, click its two ends." * instance.hides_edges
    return worded(goal, instance.has_penalties)
