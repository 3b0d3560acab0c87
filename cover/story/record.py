"""The `Story` record, which bundles everything that explains one algorithm."""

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
    # Templates for the dual constraints that the player shows when something is pointed at. The
    # keys are "node", "edge", and "demand" for one demand's constraint at an edge.
    constraints: dict[str, str]
    # The legend's text for each tag that a step can put on a node or an edge. The key is the tag's
    # first word, or "n" if that word is a number.
    tags: dict[str, str]
    # None if the algorithm cannot be run by hand.
    worksheet: Worksheet | None = None
    # True if the shares μ and ν are dual variables in their own right. The player then lists them
    # with their demand's price.
    lists_shares: bool = True
    # The chart's name for Σξ. It is a dual value only if the prices are a feasible dual.
    total_name: str = "dual value"
    # Whether the verdict sets the result beside those of the problem's other algorithms.
    shows_rivals: bool = True

    def pseudocode(self, has_penalties: bool) -> list[Line]:
        """Return the pseudocode, worded for an instance with or without penalties.

        A line that does not apply is left empty, so that the other lines keep their numbers.
        """
        lines = self.narrator.PSEUDOCODE.values()
        return [line._replace(text=worded(line.text, has_penalties)) for line in lines]
