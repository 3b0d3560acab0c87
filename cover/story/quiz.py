"""The base class for the questions of predict mode, and the questions that algorithms share."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, NotRequired, TypedDict

from cover.model.numbers import Number, show
from cover.story.close_up_maker import CloseUpMaker
from cover.story.steps import Focus, Step
from cover.story.words import agree, listing, named, opening, summed

_MOST_EDGES_OFFERED = 40
MOST_OPTIONS = 6
# A student can say what comes next only if the whole graph fits in the view.
_MOST_NODES_IN_VIEW = 30


class Option(TypedDict):
    text: str
    right: bool
    why_not: str
    node: NotRequired[int]
    edge: NotRequired[int]
    demand: NotRequired[int]


class Question(NamedTuple):
    """A question that is answered by choosing one of `options`, or else by typing `number`."""

    prompt: str
    explanation: str
    # What the picture highlights while the question is open. It is None if any highlight would give
    # the answer away.
    focus: Focus | None
    options: Sequence[Option] = ()
    number: Number | None = None


class Quiz:
    """Makes the questions about each step. A subclass implements `questions`.

    The steps must come in order. When `questions` is called, the ledger and the close-up maker have
    already taken the step, so they hold the state after it.
    """

    def __init__(self, close_ups: CloseUpMaker, steps: Sequence[Step]) -> None:
        self.close_ups, self.steps, self.ledger = close_ups, steps, close_ups.ledger
        self.graph, self.instance = close_ups.graph, close_ups.instance
        self.nodes, self.edges, self.demands = close_ups.nodes, close_ups.edges, close_ups.demands
        self.is_in_view = len(self.nodes) <= _MOST_NODES_IN_VIEW

    def questions(self, number: int) -> list[Question]:
        """Return the questions to ask just before the step with this number is shown."""
        raise NotImplementedError

    @cached_property
    def tops(self) -> dict[int, int]:
        """The top node of each demand that has a path: the lowest common ancestor of its ends."""
        paths = enumerate(self.graph.demand_paths())
        return {j: min(path, key=self.graph.depth.__getitem__) for j, path in paths if path}

    @cached_property
    def waiting(self) -> dict[int, str]:
        """The demands not yet taken. Each maps to the reason why it will be skipped, or to ""."""
        return dict.fromkeys(self.tops if self.is_in_view else (), "")

    def which_demand(self, demand: int) -> list[Question]:
        """Ask which demand is next, and remove it from `waiting` so that it is asked only once."""
        if self.waiting.pop(demand, None) is None:
            return []
        depth, top = self.graph.depth, self.nodes[self.tops[demand]]
        options: list[Option] = []
        for other in sorted([demand, *list(self.waiting)[: MOST_OPTIONS - 1]]):
            is_deepest = depth[self.tops[other]] == depth[self.tops[demand]]
            higher = f"Its top node, {self.nodes[self.tops[other]]}, is higher up."
            reason = self.waiting.get(other) or ("" if is_deepest else higher)
            options.append({**option(self.demands[other], not reason, reason), "demand": other})
        tied = [offered["demand"] for offered in options if offered["right"]]
        if len(tied) == len(options):
            return []
        name = self.demands[demand]
        explanation = f"Demand {name} is next: no top node is deeper than its {top}."
        if len(tied) > 1:
            explanation = (
                f"It is a tie: the top nodes of {listing('demand', self.demands, tied)} are "
                f"equally deep, so any may be next. This run takes {name}."
            )
        focus = Focus(offered=[offered["demand"] for offered in options])
        return [Question("Which demand sets its price next?", explanation, focus, options)]

    def which_bottleneck(self, step: Step, offered: list[int], focus: Focus) -> list[Question]:
        right = [c.key[1] for c in step.changes if c.key[0] == "status" and c.after == "bottleneck"]
        offered = list(dict.fromkeys(offered + right))
        if not right or not len(right) < len(offered) <= _MOST_EDGES_OFFERED:
            return []
        state = agree(right, "becomes a bottleneck", "become bottlenecks at the same moment")
        options: list[Option] = [
            {**option(self.edges[edge], edge in right, self.lack(edge)), "edge": edge}
            for edge in offered
        ]
        prompt = "Which edge becomes a bottleneck in this rise? Pick it on the tree or here."
        explanation = f"{opening(named('edge', self.edges, right))} {state}."
        return [Question(prompt, explanation, focus, options)]

    def lack(self, edge: int) -> str:
        """Return a sentence that says why the edge does not become a bottleneck."""
        instance, name = self.instance, self.edges[edge]
        parts = [("its own weight", ("edge paid", edge), instance.edges[edge].weight)]
        for node in instance.ends[edge]:
            parts.append(
                (f"node {instance.names[node]}", ("node paid", node), instance.nodes[node].weight)
            )
        for part, key, weight in parts:
            if (paid := self.ledger.amount(*key)) != weight:
                return (
                    f"Edge {name} is not paid for: {part} will be at {show(paid)} of "
                    f"{show(weight)}."
                )
        if self.ledger.look("status", edge) == "bottleneck":
            return f"Edge {name} was a bottleneck before this rise."
        return f"Edge {name} is paid for, but its ends collect more than its price."

    def how_much_spent(self) -> list[Question]:
        """Ask how much of the solution's cost one demand has paid for.

        The demand is the one that spends the largest multiple of its price, because the
        approximation factor is a bound on that multiple.
        """
        spending = self.close_ups.spending()
        if not spending:
            return []
        prices = {demand: self.ledger.amount("xi", demand) for demand in spending}
        demand = max(spending, key=lambda j: Fraction(sum(spending[j])) / Fraction(prices[j]))
        name, total, price = self.demands[demand], sum(spending[demand]), prices[demand]
        noun = self.instance.rules.demand_noun
        times = {price: "once", 2 * price: "twice"}.get(total)
        verdict = f"its price is spent {times}" if times else f"its price is {show(price)}"
        return [
            Question(
                f"The run is over. How much of the solution's cost has {noun} {name} paid for?",
                f"Its payments to what is bought come to {summed(spending[demand])}: {verdict}.",
                Focus(demands=[demand]),
                number=total,
            )
        ]


def option(text: str, is_right: bool, why_not: str = "") -> Option:
    return {"text": text, "right": is_right, "why_not": why_not}


def either(yes: str, no: str, is_yes: bool) -> list[Option]:
    return [option(yes, is_yes), option(no, not is_yes)]


def stays_or_goes(stays: bool) -> list[Option]:
    return either("It stays", "It is dropped", stays)
