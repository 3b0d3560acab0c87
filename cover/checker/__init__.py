"""Verify a result from the instance alone.

The checker shares no code with the solvers, so that a mistake in a solver cannot hide itself. Start
with `check` in this module, and then read judge.py. A *judge* holds what the checker knows about
one problem, and `JUDGES` names the judge of each problem.
"""

from dataclasses import dataclass

from cover.base.collector import collector_paused
from cover.checker.connection import ConnectionJudge
from cover.checker.domination import DominationJudge
from cover.checker.facility_location import FacilityJudge
from cover.checker.judge import Judge
from cover.checker.multicut import MulticutJudge
from cover.checker.node_cover import SetCoverJudge, VertexCoverJudge
from cover.checker.solution import price_solution
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.model.problems import (
    DOMINATION,
    FACILITY_LOCATION,
    MULTICUT,
    SET_COVER,
    STEINER_FOREST,
    VERTEX_COVER,
)
from cover.model.problems.problem import Problem
from cover.model.result import Result

JUDGES: dict[str, type[Judge]] = {
    DOMINATION.key: DominationJudge,
    MULTICUT.key: MulticutJudge,
    VERTEX_COVER.key: VertexCoverJudge,
    SET_COVER.key: SetCoverJudge,
    STEINER_FOREST.key: ConnectionJudge,
    FACILITY_LOCATION.key: FacilityJudge,
}


@dataclass(frozen=True)
class Verdict:
    """What the checker confirmed about a result.

    You get a verdict from `check`, or as the attribute `verdict` of a `Run`. The three costs add up
    to the result's cost. Attributes and methods that are not listed here are internal.

    Attributes
    ----------
    edge_cost : number
        The total weight of the edges that the solution buys.
    node_cost : number
        The total weight of the nodes that the solution buys, or that its edges touch.
    penalty_cost : number
        The total penalty of the demands that the solution leaves unmet.
    optimal : bool
        Whether the checker has proved the solution optimal. If this is False, the solution may
        still be optimal.
    confirmed : tuple of str
        A sentence for each thing that was checked.

    Examples
    --------
    >>> import cover
    >>> verdict = cover.check("multicut-tour", cover.solve("multicut-tour"))
    >>> verdict.edge_cost, verdict.node_cost, verdict.penalty_cost
    (4, 12, 0)
    >>> verdict.optimal
    False
    >>> verdict.confirmed[-1]
    'The cost is at most twice the lower bound.'
    """

    edge_cost: Number
    node_cost: Number
    penalty_cost: Number
    optimal: bool
    confirmed: tuple[str, ...]

    def cost_parts(self, rules: Problem) -> dict[str, str]:
        """Map the noun for each part of the problem's cost to that part's amount, as text."""
        return self._named(_part_nouns(rules))

    def cost_breakdown(self, instance: Instance) -> dict[str, str]:
        """Return the parts of the cost that this instance can have, if there are at least two."""
        return self._named(breakdown_nouns(instance))

    def _named(self, nouns: dict[str, str]) -> dict[str, str]:
        costs = {"edge": self.edge_cost, "node": self.node_cost, "penalty": self.penalty_cost}
        return {noun: show(costs[kind]) for kind, noun in nouns.items()}


def breakdown_nouns(instance: Instance) -> dict[str, str]:
    """Map each kind of cost that this instance can have to its noun, if there are at least two."""
    has = {
        "edge": True,
        "node": any(node.weight for node in instance.nodes),
        "penalty": instance.has_penalties,
    }
    nouns = {kind: noun for kind, noun in _part_nouns(instance.rules).items() if has[kind]}
    return nouns if len(nouns) > 1 else {}


def _part_nouns(rules: Problem) -> dict[str, str]:
    nouns = {"edge": "edges", "node": f"{rules.node_noun}s", "penalty": "penalties"}
    return {kind: nouns[kind] for kind in (*rules.buys.weighed, "penalty")}


def judge_of(instance: Instance) -> Judge:
    return JUDGES[instance.problem](instance)


@collector_paused()
def check(instance: Instance, result: Result) -> Verdict:
    """Confirm feasibility, the cost, the lower bound and the guarantee, or raise CheckError."""
    judge, rules = judge_of(instance), instance.rules
    price = price_solution(judge, result)
    cost = show(price.total)
    judge.confirm_cost(result, price.total)
    bound, claims = judge.confirm(result)
    met = rules.met + " or paid for" * instance.has_penalties
    feasible = f"Every {rules.demand_noun} is {met}, and the cost is {cost}."
    return Verdict(*price, result.cost == bound, (feasible, *claims))
