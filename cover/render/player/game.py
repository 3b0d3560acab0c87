"""The rules of the game "Beat the algorithm", as data for the browser.

All numbers are integers over one common denominator, so that the browser can add them exactly.
"""

from typing import Any

from cover.checker import Verdict, breakdown_nouns
from cover.engine.trace import Trace
from cover.model.numbers import INF, Number, common_denominator, show
from cover.model.result import Result, bought_items
from cover.render.looks.problem_looks import hides_edges
from cover.render.player.board import Board
from cover.render.player.close_ups import close_up_data
from cover.story.close_up_maker import CloseUpMaker
from cover.story.ledger import Ledger
from cover.story.words import named, worded


def optimum_payload(trace: Trace, result: Result, verdict: Verdict) -> dict[str, Any]:
    authority = "as the checker confirms" if verdict.optimal else "according to HiGHS"
    instance, rules = trace.instance, trace.instance.rules
    items, noun = bought_items(instance, result), rules.item_noun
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
    """Return the rules by which the browser prices a user's picks.

    A demand is met once one of its `edges` or `nodes` is bought, or once the bought edges connect
    the two nodes `toJoin`. A demand with `ways` buys the first such edge that has a picked end.
    """
    instance, result = trace.instance, trace.result
    denominator = common_denominator(instance.numbers())

    def whole(number: Number) -> str | None:
        return None if number == INF else str(int(number * denominator))

    rules = instance.rules
    picks_nodes, pairs = rules.picked_kind == "node", rules.pairs_to_join(instance)
    is_picked_by_ends = hides_edges(instance) and not picks_nodes
    listed = zip(
        board["demands"],
        instance.penalties,
        rules.meeting_nodes(instance),
        rules.preferred_edges(instance),
    )
    demands = [
        {
            "penalty": whole(penalty),
            "nodes": nodes,
            "edges": demand["edges"],
            "alreadyMet": rules.needs_nothing(demand["ends"], demand["edges"]),
            "toJoin": pairs[j] if pairs else None,
            "ways": ways,
        }
        for j, (demand, penalty, nodes, ways) in enumerate(listed)
    ]
    goal = rules.picking_instructions + " To pick an edge, click its two ends." * is_picked_by_ends
    cost, bound = show(result.cost), show(result.lower_bound)
    figures = f"The algorithm pays {cost}, and the lower bound is {bound}."
    both = f"You pay {{cost}}. {figures}"
    return {
        "denominator": str(denominator),
        "nodes": [whole(node.weight) for node in instance.nodes],
        "edges": [whole(edge.weight) for edge in instance.edges],
        "kind": rules.buys.kind,
        "pickedKind": rules.picked_kind,
        "isPickedByEnds": is_picked_by_ends,
        "offered": list(rules.sites(instance) if picks_nodes else rules.items(instance)),
        "picks": f"Your {rules.node_noun if picks_nodes else rules.item_noun}s",
        "sums": breakdown_nouns(instance),
        "demands": demands,
        "solution": bought_items(instance, result),
        # A recorded run may have found no solution. Any solution then beats that run.
        "cost": whole(min(result.cost, 1 + sum(n for n in instance.numbers() if n != INF))),
        "bound": whole(result.lower_bound),
        "goal": worded(goal, instance.has_penalties),
        "unmet": f"not {rules.met}",
        "allMet": f"Every {rules.demand_noun} is {rules.met}.",
        "optimum": optimum_payload(trace, result, trace.verdict) if trace.verdict.optimal else None,
        "legend": {
            "node": f"{rules.node_noun}: weight",
            "edge": "edge: weight",
            "waiting": "edge",
            "halo": "your pick",
            "ends": f"not {rules.met}",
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
