"""What the questions of predict mode are made of. Each algorithm's story asks its own."""

from fractions import Fraction
from typing import NotRequired, TypedDict

from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.story.steps import Focus, State, Step, amount_in
from cover.story.words import agree, named, opening

_MOST_EDGES_OFFERED = 40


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
    # Even to show where the step happens would answer it.
    blind: NotRequired[bool]
    number: NotRequired[list[str]]
    too_low: NotRequired[str]
    too_high: NotRequired[str]


class Quiz:
    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.nodes, self.edges = instance.names, instance.edge_names
        self.demands = instance.demand_names

    def questions(self, step: Step, after: State) -> list[Question]:
        """What to ask just before the step; `after` is the state once it is taken."""
        raise NotImplementedError

    def focus(self, step: Step) -> Focus:
        """What to point at meanwhile, without giving an answer away."""
        return step.focus._replace(edge_tags=())

    def which_bottleneck(self, step: Step, offered: list[int], after: State) -> list[Question]:
        right = [c.key[1] for c in step.changes if c.key[0] == "status" and c.after == "bottleneck"]
        offered = list(dict.fromkeys(offered + right))
        if not right or not 2 <= len(offered) <= _MOST_EDGES_OFFERED:
            return []
        state = agree(right, "becomes a bottleneck", "become bottlenecks at the same moment")
        options: list[Option] = [
            {"text": self.edges[e], "right": e in right, "why_not": self.lack(e, after), "edge": e}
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

    def lack(self, edge: int, after: State) -> str:
        """Why the edge does not become a bottleneck."""
        instance, name = self.instance, self.edges[edge]
        parts = [("its own weight", ("edge paid", edge), instance.edges[edge].weight)]
        for node in instance.ends[edge]:
            parts.append(
                (f"node {instance.names[node]}", ("node paid", node), instance.nodes[node].weight)
            )
        for part, key, weight in parts:
            if (paid := amount_in(after, *key)) != weight:
                return (
                    f"Edge {name} is not paid for: {part} will be at {show(paid)} of "
                    f"{show(weight)}."
                )
        if after.get(("status", edge)) == "bottleneck":
            return f"Edge {name} was a bottleneck before this rise."
        return f"Edge {name} is paid for, but its ends collect more than ξ, so it is not tight."


def how_far(prompt: str, amount: Number, explanation: str) -> Question:
    return {
        "prompt": prompt,
        "explanation": explanation,
        "options": [],
        "number": [str(part) for part in Fraction(amount).as_integer_ratio()],
        "too_low": f"There is room for more: the answer is {show(amount)}.",
        "too_high": f"That is too far: the answer is {show(amount)}.",
    }


def either(prompt: str, yes: str, no: str, is_yes: bool, explanation: str) -> Question:
    return {
        "prompt": prompt,
        "explanation": explanation,
        "options": [
            {"text": yes, "right": is_yes, "why_not": ""},
            {"text": no, "right": not is_yes, "why_not": ""},
        ],
    }


def stays_or_goes(prompt: str, stays: bool, explanation: str) -> Question:
    return either(prompt, "It stays", "It is dropped", stays, explanation)
