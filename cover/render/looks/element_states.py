"""What a node, an edge or a demand has to show at one moment, before it is turned into marks."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from cover.model.instance import Instance
from cover.model.numbers import INF, Number, brief
from cover.render.looks.problem_looks import hides_edges, look_of
from cover.story.ledger import Ledger
from cover.story.steps import HELD_ROLES, Key, Step

# Any shares beyond this many are merged into one, since they would be too thin to tell apart.
_MOST_SHARES = 24
_NODE_KEYS = {"mu", "node paid", "node aside", "node role", "core", "stopped"}
_DEMAND_KEYS = {"xi", "owed", "met"}
_WRITTEN = {"xi", "node paid", "edge paid", "edge lent"}
_KEPT_LOOKS = {"bought", "taken", "tentative", "owed", *HELD_ROLES}


class ElementState(NamedTuple):
    figure: str = ""
    penalty: str = ""
    # Each share as (payer, fraction filled). The payer is None if the demands have no colours.
    fills: tuple[tuple[int | None, float], ...] = ()
    is_free: bool = False
    looks: tuple[str, ...] = ()
    # The role is empty for an element with a weight to fill. Otherwise the element is a "demand"
    # itself, a "link" from a client to a site, an "implied" edge, or a "plain" edge that only shows
    # the graph's shape.
    role: Literal["", "demand", "link", "implied", "plain"] = ""
    # The demand whose colour the element has.
    demand: int | None = None
    # Whether the element's payments are drawn faintly, so that the solution stands out.
    is_faded: bool = False


class Elements:
    """The numbering of a picture's elements: the nodes, the edges, then demands between nodes."""

    def __init__(self, instance: Instance) -> None:
        rules = instance.rules
        self.first_edge = len(instance.nodes)
        self.first_path = self.first_edge + len(instance.edges)
        first = {"node": 0, "edge": self.first_edge, "demand": self.first_path}[rules.demand_kind]
        # `demands` has the element that stands for each demand, and `demand_at` is its inverse.
        self.demands = [first + place for place in rules.demand_places(instance)]
        self.demand_at = {element: demand for demand, element in enumerate(self.demands)}
        self.count = max(self.first_path, 1 + max(self.demands, default=-1))

    def number(self, kind: str, at: int) -> int:
        return self.demands[at] if kind == "demand" else at + self.first_edge * (kind == "edge")

    def changed_by(self, key: Key) -> int:
        kind = "node" if key[0] in _NODE_KEYS else "demand" if key[0] in _DEMAND_KEYS else "edge"
        return self.number(kind, key[1])


class StateReader:
    def __init__(self, instance: Instance, ledger: Ledger, steps: Sequence[Step] = ()) -> None:
        self.instance, self.ledger, self.elements = instance, ledger, Elements(instance)
        self.penalties = instance.penalties
        self.divider = _divider_for(instance, steps)
        self._weighs_edges = "edge" in instance.rules.buys.weighed
        self._look, self._hides_edges = look_of(instance), hides_edges(instance)
        # A pair that must be connected has no fixed path, so its two nodes are marked instead.
        ends = reversed([*enumerate(instance.rules.pairs_to_join(instance))])
        self._terminals = {node: demand for demand, pair in ends for node in pair}

    def __iter__(self) -> Iterator[ElementState]:
        return map(self.state, range(self.elements.count))

    def state(self, element: int) -> ElementState:
        demand, edge = self.elements.demand_at.get(element), element - self.elements.first_edge
        if element >= self.elements.first_path:
            return self._path(element - self.elements.first_path)
        if edge < 0:
            return self._node(element) if demand is None else self._demand(demand, True)
        if self._hides_edges:
            look = self.ledger.look("role", edge) or self.ledger.look("reached", edge)
            payer = self._link(edge).demand if look == "reached" else None
            return ElementState(looks=(look,), role="implied", demand=payer)
        if self._weighs_edges:
            return self._edge(edge)
        if demand is not None:
            return self._demand(demand, False)
        return self._link(edge) if self.instance.clients else ElementState(role="plain")

    def can_fade(self, element: int, state: ElementState) -> bool:
        """Return whether the element fades when the solution is to stand out.

        Payments for the solution itself keep their colours, unless regions made those payments.
        """
        is_edge = self.elements.first_edge <= element < self.elements.first_path
        if is_edge and self._look.has_regions:
            return state.role != "implied" or "reached" in state.looks
        is_weight = element < self.elements.first_path
        return bool(state.fills) and is_weight and _KEPT_LOOKS.isdisjoint(state.looks)

    def _demand(self, demand: int, is_always_coloured: bool) -> ElementState:
        xi, penalty = self.ledger.amount("xi", demand), self.penalties[demand]
        looks = [self.ledger.look(kind, demand) for kind in ("met", "owed")]
        looks[1] = looks[1] or self.ledger.look("stopped", self.elements.demands[demand])
        return ElementState(
            # In the plane, the size of the client's disc shows the price.
            f"ξ {brief(xi)}" if xi and not self.instance.plane else "",
            "" if penalty == INF else f"π {brief(penalty)}",
            looks=tuple(filter(None, looks)),
            role="demand",
            demand=demand if xi or is_always_coloured else None,
        )

    def _link(self, edge: int) -> ElementState:
        ends = map(self.elements.demand_at.get, self.instance.ends[edge])
        return ElementState(role="link", demand=next(j for j in ends if j is not None))

    def _node(self, node: int) -> ElementState:
        look, weight = self.ledger.look, self.instance.nodes[node].weight
        if look("node aside", node):
            return ElementState(looks=("aside",))
        role = look("node role", node)
        role = "taken" if role == "bought" and self._look.ticks_nodes else role
        paid = self.ledger.amount("node paid", node)
        overfill = "overfilled" if paid > weight else ""
        looks = tuple(filter(None, (overfill, look("core", node), role, look("stopped", node))))
        figure = self._part_of(paid, brief(weight)) if weight else ""
        return ElementState(
            figure,
            "",
            self._fills("node", node, weight),
            not weight,
            looks,
            "",
            self._terminals.get(node),
        )

    def _edge(self, edge: int) -> ElementState:
        look, weight = self.ledger.look, self.instance.edges[edge].weight
        if look("edge aside", edge):
            return ElementState(looks=("aside",))
        lent, owed, penalty = self.ledger.amount("edge lent", edge), "", ""
        if self.elements.first_edge + edge in self.elements.demand_at:
            owed = look("owed", edge)
            if look("waived", edge) or self.instance.has_penalties:
                penalty = f"π {brief(0 if look('waived', edge) else self.penalties[edge])}"
        paid, whole = self.ledger.amount("edge paid", edge), brief(weight)
        if lent:
            whole = f"({whole}+{brief(lent)})" if paid else f"{whole}+{brief(lent)}"
        figure = self._part_of(paid, whole) if weight or lent else ""
        telling = owed or look("role", edge) or look("status", edge)
        looks = tuple(filter(None, (telling, "lent" if lent else "")))
        fills = () if self._look.has_regions else self._fills("edge", edge, weight + lent)
        return ElementState(figure, penalty, fills, not figure, looks)

    def _path(self, demand: int) -> ElementState:
        xi, penalty = self.ledger.amount("xi", demand), self.penalties[demand]
        if penalty == INF:
            return ElementState()
        fills = ((demand, round(float(xi / penalty), 3)),) if xi else ()
        looks = ("owed",) if self.ledger.look("owed", demand) else ()
        return ElementState("", f"π {self._part_of(xi, brief(penalty))}", fills, False, looks)

    def _fills(self, kind: str, place: int, room: Number) -> tuple[tuple[int | None, float], ...]:
        paid = self.ledger.amount(f"{kind} paid", place)
        if not paid or room == INF:
            return ()
        shares: list[tuple[int | None, Number]] = [(None, paid)]
        if self._look.colours_demands:
            shares = [*self.ledger.shares(kind, place)]
            if len(shares) > _MOST_SHARES:
                rest = paid - sum(share for _, share in shares[:_MOST_SHARES])
                shares[_MOST_SHARES:] = [(shares[_MOST_SHARES][0], rest)]
        return tuple((payer, float(share / room)) for payer, share in shares)

    def _part_of(self, part: Number, whole: str) -> str:
        """Write the paid part and the whole weight, or only the weight if nothing is paid."""
        return f"{brief(part)}{self.divider}{whole}" if part else whole


def _divider_for(instance: Instance, steps: Sequence[Step]) -> str:
    """Return the text that stands between a payment and a weight.

    "2/3" normally means 2 paid of 3. If any number is shown as a fraction, we write "2 of 3".
    """
    changes = (change for step in steps for change in step.changes)
    payments = (
        after for key, _, after in changes if type(after) is Fraction and key[0] in _WRITTEN
    )
    return " of " if any("/" in brief(n) for n in {*instance.numbers(), *payments}) else "/"
