"""All that is said about one algorithm."""

from typing import NamedTuple

from cover.story.close_up_maker import CloseUpMaker
from cover.story.narrator import Narrator
from cover.story.quiz import Quiz
from cover.story.steps import Line
from cover.story.words import worded
from cover.story.worksheet import Worksheet

# The player fills in the braces when a node or an edge is pointed at.
SHARED_WEIGHTS = {
    "node": "Node {name}:  Σμ = {shares} ≤ w = {weight}",
    "edge": "Edge {name}:  Σν = {shares} ≤ w = {weight}",
}


class Story(NamedTuple):
    narrator: type[Narrator]
    quiz: type[Quiz]
    close_ups: type[CloseUpMaker]
    # The constraint of a "node", of an "edge", and of a "demand" at that edge.
    constraints: dict[str, str]
    # What each tag means, by its first word, or by "n" if that is a number.
    tags: dict[str, str]
    # None if it cannot be run by hand.
    worksheet: Worksheet | None = None
    # Whether a price's shares are dual values of their own, and so are listed with it.
    lists_shares: bool = True

    def pseudocode(self, has_penalties: bool) -> list[Line]:
        """A line that does not apply is left empty, so that the others keep their numbers."""
        lines = self.narrator.PSEUDOCODE.values()
        return [line._replace(text=worded(line.text, has_penalties)) for line in lines]
