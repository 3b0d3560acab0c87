"""The problems, one record each. General code asks a record, and never compares names."""

from typing import Literal, NamedTuple

from cover.base.errors import InputError
from cover.model.demand_kinds import CLIENTS, EVERY_EDGE, PAIRS, DemandKind
from cover.model.purchases import EDGES, NODES, Purchase

_PAPERS, _TEXTBOOKS = "From the paper", "From the textbook"


class Problem(NamedTuple):
    """A kind of demand and a kind of purchase, with their words."""

    key: str
    title: str
    group: str  # in the chooser
    demands: DemandKind
    buys: Purchase
    # What meets one: a chosen edge at either of its ends, or on the path between them; one of its
    # nearest nodes; a whole path of chosen edges; one of its own edges; or a member.
    met_by: Literal["neighbour", "path", "node", "connection", "edge", "member"]
    needs_forest: bool
    has_root: bool
    usual_shape: str  # of the generator
    # Whether its duals say which demand paid what. Each demand then has a colour.
    has_payers: bool
    # "Every {demand_noun} is {met}", "Pick {item_noun}s so that every {goal}",
    # "it has an infinite penalty, and {hopeless}".
    demand_noun: str
    item_noun: str
    met: str
    goal: str
    hopeless: str
    # What the editor says about the order in which the demands are listed.
    order: str
    # The generator's usual range.
    node_weights: tuple[int, int] = 0, 9
    # Whether it makes sense for points whose distances are the edges.
    in_plane: bool = False
    node_noun: str = "node"

    @property
    def is_from_textbooks(self) -> bool:
        return self.group == _TEXTBOOKS

    @property
    def has_regions(self) -> bool:
        """Whether its duals rise together, and are drawn as growing along the edges."""
        return self.met_by in ("connection", "edge")

    @property
    def ticks_nodes(self) -> bool:
        """Whether a node is chosen for its own sake, and not only as an edge's end."""
        return self.buys.kind == "node" or self.met_by == "edge"

    @property
    def demand_look(self) -> str:
        """What stands for a demand in a picture: an arc, an edge, a node, or only its members."""
        return f"{self.buys.kind} set" if self.met_by == "member" else self.demands.drawn_as


DOMINATION = Problem(
    key="eds",
    title="Edge dominating set",
    group=_PAPERS,
    demands=EVERY_EDGE,
    buys=EDGES,
    met_by="neighbour",
    needs_forest=False,
    has_root=True,
    usual_shape="random",
    has_payers=False,
    demand_noun="edge",
    item_noun="edge",
    met="dominated",
    goal="edge touches one",
    hopeless="every edge that could dominate it weighs ∞ or has an end that does",
    order="The order of the edges only breaks ties.",
)
MULTICUT = Problem(
    key="multicut",
    title="Multicut",
    group=_PAPERS,
    demands=PAIRS,
    buys=EDGES,
    met_by="path",
    needs_forest=True,
    has_root=True,
    usual_shape="random",
    has_payers=True,
    demand_noun="demand",
    item_noun="edge",
    met="cut",
    goal="demand's path is cut",
    hopeless="every edge on its path weighs ∞ or has an end that does",
    order="The order of the demands matters: with the same top node, the earlier one goes first.",
)
VERTEX_COVER = Problem(
    key="vertex-cover",
    title="Vertex cover",
    group=_TEXTBOOKS,
    demands=EVERY_EDGE,
    buys=NODES,
    met_by="node",
    needs_forest=False,
    has_root=False,
    usual_shape="sparse",
    has_payers=True,
    demand_noun="edge",
    item_noun="node",
    met="covered",
    goal="edge has a picked end",
    hopeless="both of its ends weigh ∞",
    order="The order of the edges matters: they raise their prices in this order.",
    node_weights=(1, 9),
)
SET_COVER = VERTEX_COVER._replace(
    key="set-cover",
    title="Set cover",
    demands=CLIENTS,
    usual_shape="bipartite",
    demand_noun="element",
    item_noun="set",
    node_noun="set",
    goal="element is in one of them",
    hopeless="each of its sets weighs ∞",
    order="The order of the elements matters: they raise their prices in this order.",
)
STEINER_FOREST = MULTICUT._replace(
    key="steiner-forest",
    title="Steiner forest",
    group=_TEXTBOOKS,
    met_by="connection",
    needs_forest=False,
    has_root=False,
    usual_shape="plane",
    met="connected",
    goal="demand's ends are connected",
    hopeless="each of its paths has an edge or a node that weighs ∞",
    order="The order of the demands matters: a moat is charged to the first one that it separates.",
    node_weights=(0, 0),
    in_plane=True,
)
FACILITY_LOCATION = STEINER_FOREST._replace(
    key="facility-location",
    title="Facility location",
    demands=CLIENTS,
    met_by="edge",
    demand_noun="client",
    node_noun="site",
    met="served",
    goal="client has one to a site",
    hopeless="each of its edges weighs ∞ or leads to a site that does",
    order="All prices rise together, so the order of the clients only breaks ties.",
    node_weights=(10, 40),
)
_ALL = DOMINATION, MULTICUT, VERTEX_COVER, SET_COVER, STEINER_FOREST, FACILITY_LOCATION
PROBLEMS = {problem.key: problem for problem in _ALL}
DEFAULT_PROBLEM = DOMINATION.key
# The problem that an instance takes on when it is given pairs and names no other.
PAIRS_PROBLEM = MULTICUT.key


def problem_named(key: object) -> Problem:
    if not isinstance(key, str) or key not in PROBLEMS:
        *others, last = map(repr, PROBLEMS)
        raise InputError(f"The problem is {key!r}; it must be {', '.join(others)} or {last}.")
    return PROBLEMS[key]
