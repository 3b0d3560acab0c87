"""The one table of how each problem is drawn."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from cover.model import problems
from cover.model.instance import Instance
from cover.model.numbers import INF
from cover.model.recorded import RECORDED_PROBLEMS

# A demand is drawn as an arc ("demand"), as the edge or node that it is, or only by its members.
DemandShape = Literal["demand", "edge", "node", "edge set", "node set"]


class ProblemLook(NamedTuple):
    demand_shape: DemandShape
    # Whether each demand has a colour, in which its payments are drawn.
    colours_demands: bool = True
    # Whether the duals are drawn as regions that grow along the edges.
    has_regions: bool = False
    # Whether a bought node gets a tick. A node that is only bought with an edge gets no tick.
    ticks_nodes: bool = False
    # Whether the sites stand in one row and the clients in another.
    has_two_rows: bool = False
    # If every site has an edge to every client, and there are more edges than this, then each edge
    # is hidden until it matters.
    most_table_edges: float = INF
    # The legend's words, by meaning, where they differ from the usual ones.
    legend_words: Mapping[str, str] = {}


PROBLEM_LOOKS = {
    problems.DOMINATION.key: ProblemLook("edge", colours_demands=False),
    problems.MULTICUT.key: ProblemLook("demand"),
    problems.VERTEX_COVER.key: ProblemLook("edge", ticks_nodes=True),
    problems.SET_COVER.key: ProblemLook("node", ticks_nodes=True, has_two_rows=True),
    problems.STEINER_FOREST.key: ProblemLook("demand", has_regions=True),
    problems.FACILITY_LOCATION.key: ProblemLook(
        "node",
        has_regions=True,
        ticks_nodes=True,
        has_two_rows=True,
        most_table_edges=30,
        legend_words={
            "edge": "edge: weight",
            "point": "site of weight 0",
            "taken": "open",
            "dropped": "closed",
        },
    ),
    RECORDED_PROBLEMS["nodes"].key: ProblemLook("node set", ticks_nodes=True),
    RECORDED_PROBLEMS["edges"].key: ProblemLook("edge set"),
}


def look_of(instance: Instance) -> ProblemLook:
    return PROBLEM_LOOKS[instance.problem]


def hides_edges(instance: Instance) -> bool:
    """Return whether every possible edge exists, so that drawing them all would tell nothing."""
    clients, edges = len(instance.clients), len(instance.edges)
    is_table = edges == clients * (len(instance.nodes) - clients)
    return instance.is_to_scale or (is_table and edges > look_of(instance).most_table_edges)
