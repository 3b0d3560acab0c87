"""The LP and the dual of a small multicut instance, with a picture for every choice of prices."""

from itertools import product
from typing import Any

from cover.base.errors import InputError
from cover.model.instance import Instance
from cover.model.numbers import INF
from cover.model.problems import MULTICUT
from cover.model.rooted_graph import RootedGraph
from cover.render.looks.element_states import StateReader
from cover.render.looks.marks import mark_data
from cover.render.looks.style import LEGIBLE_SCALE, THEMES, payer_colour
from cover.render.pictures.picture import Picture, PictureStep
from cover.story.ledger import Ledger
from cover.story.steps import Change, Focus
from cover.story.words import named

_MOST_EDGES, _MOST_DEMANDS, _HEAVIEST = 5, 3, 9
Prices = tuple[int, ...]


def require_small(instance: Instance) -> None:
    if not (
        0 < len(instance.demands) <= _MOST_DEMANDS
        and len(instance.edges) == len(instance.nodes) - 1 <= _MOST_EDGES
        and all(edge.weight in range(1, _HEAVIEST + 1) for edge in instance.edges)
        and not any(node.weight for node in instance.nodes)
        and set(instance.penalties) == {INF}
        and instance.rules == MULTICUT
        and not RootedGraph(instance).closing_edges
    ):
        raise InputError(
            f"The programs are shown for demands in a tree of up to {_MOST_EDGES} edges, which "
            f"weigh 1 to {_HEAVIEST}, with up to {_MOST_DEMANDS} demands, no node weights and no "
            "penalties."
        )


class Programs:
    """The data for a lesson's exhibit of the two programs.

    A place, such as "edge0" or "demand2", names what to highlight in the picture. Each row of a
    program has a place, and so does each term.
    """

    def __init__(self, instance: Instance) -> None:
        require_small(instance)
        self.instance, self.graph = instance, RootedGraph(instance)
        self.paths = list(map(self.graph.edges_along, self.graph.demand_paths()))
        self.weights = [int(edge.weight) for edge in instance.edges]
        self.payers = [
            [j for j, path in enumerate(self.paths) if edge in path]
            for edge in range(len(self.weights))
        ]
        tried = product(range(max(self.weights) + 1), repeat=len(self.paths))
        self.feasible = [prices for prices in tried if min(self._rooms(prices)) >= 0]
        self.best = max(map(sum, self.feasible))

    def data(self) -> dict[str, Any]:
        names, pictured = self.instance.demand_names, list(map(self._pictured, self.feasible))
        picture = Picture(self.graph, list(StateReader(self.instance, Ledger())), pictured)
        focuses = {f"edge{at}": Focus(edges=[at]) for at in range(len(self.weights))}
        focuses |= {f"node{at}": Focus([at]) for at in range(len(self.instance.nodes))}
        focuses |= {f"demand{at}": Focus(demands=[at]) for at in range(len(names))}
        pointed = {place: picture.extras_of(focus) for place, focus in focuses.items()}
        states = {
            ",".join(map(str, prices)): {
                "markLists": [s for _, s in mark_lists],
                **self._told(prices),
            }
            for prices, mark_lists in zip(self.feasible, picture.changes)
        }
        return {
            "board": self._board(picture),
            "pointed": pointed,
            "primal": self._primal(),
            "dual": self._dual(),
            "prices": [[f"ξ({name})", payer_colour(j)] for j, name in enumerate(names)],
            "most": max(self.weights) + 1,
            "states": states,
        }

    def _rooms(self, prices: Prices) -> list[int]:
        return [w - sum(prices[j] for j in payers) for w, payers in zip(self.weights, self.payers)]

    def _pictured(self, prices: Prices) -> PictureStep:
        ledger = Ledger()
        for edge, room in enumerate(self._rooms(prices)):
            ledger.apply(Change(("nu", edge, j), 0, prices[j]) for j in self.payers[edge])
            ledger.apply([Change(("edge paid", edge), 0, self.weights[edge] - room)])
            ledger.apply([Change(("status", edge), 0, 0 if room else "full")])
        return PictureStep(dict(enumerate(StateReader(self.instance, ledger))), Focus())

    def _told(self, prices: Prices) -> dict[str, Any]:
        instance, rooms, total = self.instance, self._rooms(prices), sum(prices)
        stops = [[edge for edge in path if not rooms[edge]] for path in self.paths]
        sentence = f"The prices add up to {total}, so no cut costs less than {total}."
        if total == self.best:
            sentence += " No choice of whole prices gives more."
        elif all(stops):
            sentence += (
                " Every price is stuck, yet more is possible: lower one, and raise the others."
            )
        return {
            "total": f"= {total}",
            "rooms": [f"room {room}" if room else "full" for room in rooms],
            "sentence": sentence,
            # For each price that cannot rise, list the rows that stop it and a sentence that says
            # so.
            "stops": [
                [
                    [f"edge{edge}" for edge in edges],
                    f"ξ({name}) is stopped by {named('edge', instance.edge_names, edges)}: there "
                    f"is no room left. {sentence}",
                ]
                if edges
                else None
                for name, edges in zip(instance.demand_names, stops)
            ],
        }

    def _primal(self) -> dict[str, Any]:
        edges = self.instance.edge_names
        return {
            "objective": [(f"{w} x({edges[e]})", f"edge{e}") for e, w in enumerate(self.weights)],
            "rows": [
                [
                    f"demand{j}",
                    f"path {name}",
                    [(f"x({edges[e]})", f"edge{e}") for e in sorted(path)],
                    "≥ 1",
                ]
                for j, (name, path) in enumerate(zip(self.instance.demand_names, self.paths))
            ],
        }

    def _dual(self) -> dict[str, Any]:
        terms = [(f"ξ({name})", f"demand{j}") for j, name in enumerate(self.instance.demand_names)]
        return {
            "objective": terms,
            "rows": [
                [
                    f"edge{e}",
                    f"edge {name}",
                    [terms[j] for j in self.payers[e]],
                    f"≤ {self.weights[e]}",
                ]
                for e, name in enumerate(self.instance.edge_names)
            ],
        }

    def _board(self, picture: Picture) -> dict[str, Any]:
        """Return only those fields of a storyboard that are needed to draw the graph."""
        instance = self.instance
        return {
            "title": instance.title or instance.rules.title,
            "themes": THEMES,
            "legibleScale": LEGIBLE_SCALE,
            "nodes": [{"name": name} for name in instance.names],
            "edges": [{"name": n, "ends": e} for n, e in zip(instance.edge_names, instance.ends)],
            "demands": [
                {"element": element, "ends": ends, "edges": path}
                for element, ends, path in zip(
                    picture.elements.demands, instance.demand_ends, self.paths
                )
            ],
            "layouts": list(picture.layouts),
            "regions": [],
            "plain": picture.plain,
            "marks": list(map(mark_data, picture.table.marks)),
        }
