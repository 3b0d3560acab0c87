"""The exercise sheet of pricing, with a row for each priced demand and for each bought node."""

from collections.abc import Sequence

from cover.algorithms.pricing.events import Priced, Weighed
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.story.steps import Step
from cover.story.worksheet import Row, Table, Worksheet, amounts, listed


def _tables(instance: Instance, steps: Sequence[Step]) -> list[Table]:
    events = [step.event for step in steps if step.kind != "buy"]
    item, demand = instance.rules.item_noun, instance.rules.demand_noun
    prices = [_pricing(instance, event) for event in events if isinstance(event, Priced)]
    pruning = [_pruning(instance, event) for event in events if isinstance(event, Weighed)]
    return [
        Table("Pricing", (demand.capitalize(), "Price ξ", "Room left", "Bought"), prices),
        Table("Pruning", (f"Bought {item}", "Only it covers", "Stays or dropped?"), pruning),
    ]


def _pricing(instance: Instance, event: Priced) -> Row:
    left = ((node, room - event.price) for node, room in event.rooms.items())
    return (
        instance.demand_names[event.demand],
        show(event.price),
        amounts(instance.names, left),
        listed(instance.names, event.filled),
    )


def _pruning(instance: Instance, event: Weighed) -> Row:
    only_its = listed(instance.demand_names, event.demands)
    return instance.names[event.node], only_its, "dropped" if event.dropped else "stays"


def worksheets(task: str, item: str, shape: str) -> tuple[Worksheet, Worksheet]:
    """Return the sheet with the pruning, and the sheet without it."""
    pricing = (
        f"{task} Take them in the order below, with no row for one that is covered. Raise "
        f"its price ξ until it [[reaches π or ]]fills a {item}, and buy what is full."
    )
    sheet = Worksheet(
        f"{pricing} Then prune, last bought first: drop a {item} [[that weighs at least the "
        "penalties of what only it covers|if everything is still covered without it]].",
        _tables,
        {"penalty": "penalty", "spared": "spared", "drop": "drop"},
        shapes=(shape,),
        avoids="tie",
        follows_order=True,
        beyond_textbook=("penalty", "spared"),
    )
    return sheet, sheet.first_table_only(f"{pricing} Keep all that you buy.", "drop")
