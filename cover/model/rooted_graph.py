"""An instance together with its spanning forest, which is what a solver is given."""

from cover.model.forest import Forest
from cover.model.instance import Instance


class RootedGraph(Forest):
    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.instance = instance

    @property
    def flagged_roots(self) -> list[int]:
        """The roots that matter to the run, and so are marked in a picture."""
        is_hung = self.instance.rules.has_root and not self.closing_edges
        return [levels[0][0] for levels in self.levels] if is_hung else []

    def require_tree(self) -> None:
        self.refuse_cycles(self.instance.rules.title)
