"""What a lesson's page adds to its picture, so that the picture shows the argument in the text."""

from typing import NamedTuple

from cover.model.weighted_graph import Place
from cover.story.steps import Focus


class Annotations(NamedTuple):
    # Tags for nodes and edges, such as the letter u that a proof uses. They stay at every step.
    labels: tuple[tuple[Place, str], ...] = ()
    # The places that are highlighted at `step`, in place of those that the step itself is about.
    highlighted: tuple[Place, ...] = ()
    step: int = 0

    def __bool__(self) -> bool:
        return bool(self.labels or self.highlighted)

    @property
    def tag_words(self) -> dict[str, str]:
        """The legend's words for the labels, under the keys that a story's own tags use."""
        keys = ("n" if text[0].isdigit() else text.split()[0] for _, text in self.labels)
        return dict.fromkeys(keys, "named in the text")

    @property
    def focus_of_still(self) -> Focus:
        return self.focus_at(self.step, Focus())

    def focus_at(self, step: int, focus: Focus) -> Focus:
        if self.highlighted and step == self.step:
            nodes, edges, demands = map(self._highlighted, ("node", "edge", "demand"))
            focus = Focus(nodes, edges, demands, regions=focus.regions)
        if not self.labels:
            return focus
        return focus._replace(
            node_tags=[*(dict(focus.node_tags) | self._labels("node")).items()],
            edge_tags=[*(dict(focus.edge_tags) | self._labels("edge")).items()],
        )

    def _highlighted(self, kind: str) -> list[int]:
        return [at for own, at in self.highlighted if own == kind]

    def _labels(self, kind: str) -> dict[int, str]:
        return {at: text for (own, at), text in self.labels if own == kind}
