"""Verifies a result from the instance alone. It shares no code with the solvers."""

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
    Problem,
)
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
    """The cost as the checker splits it, and a sentence for each thing that it confirmed."""

    edge_cost: Number
    node_cost: Number
    penalty_cost: Number
    optimal: bool
    confirmed: tuple[str, ...]

    def cost_parts(self, rules: Problem) -> dict[str, str]:
        """The parts of the cost that the problem has, in words."""
        costs = {"edge": ("edges", self.edge_cost), "node": (f"{rules.node_noun}s", self.node_cost)}
        parts = dict(costs[kind] for kind in rules.buys.weighed)
        return {noun: show(n) for noun, n in (parts | {"penalties": self.penalty_cost}).items()}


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
    feasible = f"Every {rules.demand_noun} is {rules.met} or paid for, and the cost is {cost}."
    return Verdict(*price, result.cost == bound, (feasible, *claims))
