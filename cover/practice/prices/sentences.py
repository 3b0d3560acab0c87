"""What is said about a choice of prices.

The browser says the same sentences without asking Python. So each sentence is a list of pieces,
which are joined by one number: the load of an overfilled weight, or else the sum of the prices.
"""

from cover.model.numbers import Number, show
from cover.practice.prices.shapes import Pieces, SumSentences
from cover.practice.prices.weights import Weight
from cover.story.words import opening

_NO_PROOF = "So these prices prove nothing."


def about_overfilled(weight: Weight) -> Pieces:
    name, size = opening(weight.name), show(weight.size)
    if weight.is_needless:
        return [f"{name} has the price ", ", but it needs nothing, so its price must be 0."]
    if weight.place[0] == "demand":
        return [f"{name} is {size}, and the price ", f" is above that. {_NO_PROOF}"]
    return [f"{name} is overfilled: it collects ", f", but its weight is {size}. {_NO_PROOF}"]


def about_the_sum(solution: str, goal: Number) -> SumSentences:
    def proving(ending: str) -> Pieces:
        return ["The prices add up to ", f", so no {solution} costs less than ", f". {ending}"]

    return SumSentences(
        short=proving(f"The goal is {show(goal)}."),
        stuck=proving("No price can rise alone, but you can lower one and then raise others."),
        reached=proving("That reaches the goal."),
        best=proving("That reaches the goal, and no prices can prove more."),
    )
