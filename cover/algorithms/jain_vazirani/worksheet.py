"""The exercise sheet of facility location, with a row for each client and each tentative site."""

from collections.abc import Sequence

from cover.algorithms.jain_vazirani.events import Filled, Reached, Rescued, WalkedAway, Weighed
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.story.ledger import Ledger
from cover.story.steps import Step
from cover.story.worksheet import NOTHING, Row, Table, Worksheet, amounts, listed


def _tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    ledger, sites, names = Ledger(), instance.rules.sites(instance), instance.names
    rescued = {step.event.witness.site for step in steps if isinstance(step.event, Rescued)}
    prices: list[Row] = []
    opening: list[Row] = []
    for step in steps:
        ledger.apply(step.changes)
        for client, witness in _stops(step.event):
            paid = amounts(names, ((site, ledger.amount("mu", site, client)) for site in sites))
            cause = NOTHING if witness is None else names[witness]
            prices.append((instance.demand_names[client], show(step.time), cause, paid))
        if isinstance(event := step.event, Weighed):
            rivals = listed(names, (conflict.rival.site for conflict in event.conflicts))
            fate = "as a witness" if event.site in rescued else "no" if event.conflicts else "yes"
            opening.append((names[event.site], rivals, fate))
    return [
        Table("Rising", ("Client that stops", "Price ξ", "Witness", "Has paid into"), prices),
        Table("Opening", ("Tentative site", "Conflicts with open", "Does it open?"), opening),
    ]


def _stops(event: object) -> Sequence[tuple[int, int | None]]:
    if isinstance(event, Reached):
        return [(link.client, link.site) for link in event.stopping]
    if isinstance(event, Filled):
        return [(client, event.site) for client in event.stopped]
    return [(event.client, None)] if isinstance(event, WalkedAway) else []


_RISING = (
    "All prices ξ rise at one rate. Each first fills an edge, then pays into its site. A full "
    "site is tentatively open. A client stops at a tentative site that it reaches, its witness"
    "[[, or else at π]]."
)
WORKSHEET = Worksheet(
    f"{_RISING} Open the tentative sites in turn, unless a client has paid into both that "
    "and an open one. [[A client with no edge to an open site opens its witness. Each|Each "
    "client]] takes its cheapest open site[[, or π if that is less]]. The weights "
    "[[need not obey|obey]] the triangle inequality.",
    _tables,
    {"conflict": "conflict", "hops": "hops", "penalty": "penalty"},
    shapes=("complete",),
    avoids="tie",
    follows_order=True,
    node_weights=(2, 12),
    textbook_needs="conflict",
    has_cost_table=True,
)
UNPRUNED_WORKSHEET = WORKSHEET.first_table_only(
    f"{_RISING} Open every tentative site. Each client takes its cheapest open site[[, or π if "
    "that is less]]. A site that no client takes is not paid for.",
    "conflict",
    "hops",
)._replace(textbook_needs="start")
