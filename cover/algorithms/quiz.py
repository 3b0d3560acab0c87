"""The questions of predict mode, with every right answer and the reasons for the wrong ones."""

from fractions import Fraction
from typing import NotRequired, TypedDict

from cover.algorithms.eds_general.events import Trimmed
from cover.algorithms.eds_tree.events import Reduced
from cover.algorithms.eds_tree.narration import CASE_NAMES, SYMBOLS, star_of
from cover.algorithms.multicut_paper.events import Moved, Reviewed
from cover.algorithms.multicut_paper.words import MulticutWords
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.story.steps import State, Step
from cover.story.words import agree, named, opening, summed

_MOST_EDGES_OFFERED = 40
_WHY_NOT_CASE = {
    "A": "Case A needs a deepest leaf edge with π > 0, two or more levels below the root.",
    "B": "Case B needs π = 0 on all the deepest leaf edges, two or more levels below the root.",
    "base": "The base case needs the tree to have shrunk to the root's star.",
}


class Option(TypedDict):
    text: str
    right: bool
    why_not: str
    edge: NotRequired[int]


class Question(TypedDict):
    """Answered by an option, or else by typing the fraction `number`."""

    prompt: str
    explanation: str
    options: list[Option]
    number: NotRequired[list[str]]
    too_low: NotRequired[str]
    too_high: NotRequired[str]


class QuizMaster:
    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.words = MulticutWords(instance)
        self.edges = instance.edge_names

    def questions(self, step: Step, after: State) -> list[Question]:
        """What to ask just before the step; `after` is the state once it is taken."""
        event = step.event
        if isinstance(event, Reduced) and step.kind.startswith("case"):
            return [
                self._which_case(event),
                *([self._star_rise(event)] if event.reduction.amount else []),
            ]
        if isinstance(event, Reduced) and step.kind == "increase":
            return self._which_bottleneck(step, [s.edge for s in star_of(event)], after)
        if isinstance(event, Moved):
            path = [edge for edge in event.path.edges if self.words.is_edge(edge)]
            return [self._path_rise(event), *self._which_bottleneck(step, path, after)]
        if isinstance(event, Reviewed) and self.words.is_edge(event.witness):
            demand = self.instance.demand_names[event.demand]
            prompt = (
                f"Back to demand {demand}. Does its witness {self.edges[event.witness]} stay in "
                "this round?"
            )
            return [_yes_or_no(prompt, event.keeper == event.witness, step.sentence)]
        if isinstance(event, Trimmed):
            prompt = f"Clean-up: does edge {self.edges[event.edge]} stay?"
            return [_yes_or_no(prompt, not event.dropped, step.sentence)]
        return []

    def _which_case(self, event: Reduced) -> Question:
        case, centre = event.reduction.case, self.instance.names[event.reduction.centre]
        reasons = {
            "A": f"The deepest leaf edges under {centre} have penalties of {summed(event.caps)}.",
            "B": f"All the deepest leaf edges have π = 0, and {centre} is two levels above some.",
            "base": f"Only the star at the root {centre} is left.",
        }
        return {
            "prompt": "Look at the deepest edges that are not set aside. Which case applies next?",
            "explanation": reasons[case],
            "options": [
                {"text": text, "right": key == case, "why_not": _WHY_NOT_CASE[key]}
                for key, text in CASE_NAMES.items()
            ],
        }

    def _star_rise(self, event: Reduced) -> Question:
        case, centre = event.reduction.case, self.instance.names[event.reduction.centre]
        symbol, cheapest = SYMBOLS[case], self.edges[event.reduction.cheapest]
        avoiding = (
            "settling its child edges by penalties or from below"
            if case == "B"
            else "the penalties below it"
        )
        return _how_far(
            f"{CASE_NAMES[case]} at node {centre}. How far can Σξ rise here?",
            event.reduction.amount,
            f"It is the smaller of {symbol}₁ = {show(event.buy_cost)}, the unpaid weight of "
            f"{cheapest} and its ends, and {symbol}₂ = {summed(event.caps)}, for {avoiding}.",
        )

    def _path_rise(self, event: Moved) -> Question:
        demand, direction = self.instance.demand_names[event.demand], event.direction
        relaxing = ""
        if relaxed := direction.relaxed_nodes:
            relaxing = f", relaxing {named('node', self.instance.names, relaxed)}"
        return _how_far(
            f"ξ({demand}) is about to rise{self.words.payers(direction, ', paid at ')}{relaxing}. "
            "By how much, before a weight fills, a share runs out or an edge turns tight or slack?",
            event.length,
            f"After a rise of {show(event.length)}: {self.words.stops(event.stops)}",
        )

    def _which_bottleneck(self, step: Step, offered: list[int], after: State) -> list[Question]:
        right = [c.key[1] for c in step.changes if c.key[0] == "status" and c.after == "bottleneck"]
        offered = list(dict.fromkeys(offered + right))
        if not right or not 2 <= len(offered) <= _MOST_EDGES_OFFERED:
            return []
        state = agree(right, "becomes a bottleneck", "become bottlenecks at the same moment")
        options: list[Option] = [
            {"text": self.edges[e], "right": e in right, "why_not": self._lack(e, after), "edge": e}
            for e in offered
        ]
        return [
            {
                "prompt": (
                    "Which edge becomes a bottleneck in this rise? Pick it on the tree or here."
                ),
                "explanation": f"{opening(named('edge', self.edges, right))} {state}.",
                "options": options,
            }
        ]

    def _lack(self, edge: int, after: State) -> str:
        instance, name = self.instance, self.edges[edge]
        parts = [("its own weight", ("edge paid", edge), instance.edges[edge].weight)]
        for node in instance.ends[edge]:
            parts.append(
                (f"node {instance.names[node]}", ("node paid", node), instance.nodes[node].weight)
            )
        for part, key, weight in parts:
            paid = after.get(key, 0)
            if not isinstance(paid, str) and paid != weight:
                return (
                    f"Edge {name} is not paid for: {part} will be at {show(paid)} of "
                    f"{show(weight)}."
                )
        if after.get(("status", edge)) == "bottleneck":
            return f"Edge {name} was a bottleneck before this rise."
        return f"Edge {name} is paid for, but its ends collect more than ξ, so it is not tight."


def _how_far(prompt: str, amount: Number, explanation: str) -> Question:
    return {
        "prompt": prompt,
        "explanation": explanation,
        "options": [],
        "number": [str(part) for part in Fraction(amount).as_integer_ratio()],
        "too_low": f"There is room for more: the answer is {show(amount)}.",
        "too_high": f"That is too far: the answer is {show(amount)}.",
    }


def _yes_or_no(prompt: str, stays: bool, explanation: str) -> Question:
    return {
        "prompt": prompt,
        "explanation": explanation,
        "options": [
            {"text": "It stays", "right": stays, "why_not": ""},
            {"text": "It is dropped", "right": not stays, "why_not": ""},
        ],
    }
