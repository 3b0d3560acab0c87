"""Give every node of the core an edge, by the greedy algorithm for facility location.

The clients are the nodes of the core. A facility is either a neighbour outside the core, or an edge
between two nodes of the core. A star is a facility together with some of the clients that are still
waiting, and its price is its cost per client. The algorithm takes the star of least price until no
client is waiting.
"""

import heapq
from collections import defaultdict
from dataclasses import dataclass

from cover.algorithms.eds_general.events import FacilitiesListed, Star, StarChosen
from cover.algorithms.solving import Observer
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, ratio
from cover.model.purchases import EDGES


@dataclass
class _Facility:
    node: int | None
    opening_cost: Number
    links: list[tuple[Number, int, int]]  # (connection cost, client, edge), cheapest first

    def best_star(self, waiting: set[int]) -> Star | None:
        self.links = [link for link in self.links if link[1] in waiting]
        cost, size = self.opening_cost, 0
        for connection, _, _ in self.links:
            if size and connection * size > cost:
                break
            cost, size = cost + connection, size + 1
        if not size:
            return None
        clients = [client for _, client, _ in self.links[:size]]
        edges = sorted({edge for _, _, edge in self.links[:size]})
        return Star(ratio(cost, size), self.node, clients, edges, cost)


def cover_by_stars(instance: Instance, core: list[int], observe: Observer) -> list[int]:
    waiting = set(core)
    facilities = _facilities(instance, waiting)
    if observe:
        nodes = [facility.node for facility in facilities if facility.node is not None]
        edges = [facility.links[0][2] for facility in facilities if facility.node is None]
        observe(FacilitiesListed(nodes, edges))
    chosen: list[int] = []
    # A facility's price only rises until it opens, so a stale price is a safe underestimate.
    queue: list[tuple[Number, int]] = [(0, number) for number in range(len(facilities))]
    while waiting:
        price, number = heapq.heappop(queue)
        star = facilities[number].best_star(waiting)
        if star is None:
            continue
        if star.price > price:
            heapq.heappush(queue, (star.price, number))
            continue
        waiting.difference_update(star.clients)
        chosen += star.edges
        facilities[number].opening_cost = 0
        heapq.heappush(queue, (0, number))
        if observe:
            observe(StarChosen(star, len(waiting)))
    return chosen


def _facilities(instance: Instance, clients: set[int]) -> list[_Facility]:
    facilities, links = [], defaultdict(list)
    for edge, (u, v) in enumerate(instance.ends):
        weight = instance.edges[edge].weight
        if EDGES.cost(instance, [edge]) == INF:
            continue
        if u in clients and v in clients:
            facilities.append(_Facility(None, weight, [(0, u, edge), (0, v, edge)]))
        elif u in clients or v in clients:
            client, node = (u, v) if u in clients else (v, u)
            links[node].append((weight, client, edge))
    return facilities + [
        _Facility(node, instance.nodes[node].weight, sorted(found)) for node, found in links.items()
    ]
