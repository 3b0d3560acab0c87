"""The question "Which prices prove this lower bound?", and the marking of an answer."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.lp.written import WrittenProgram
from cover.model.instance import Instance
from cover.model.numbers import Number, ratio, show
from cover.model.problems.words import Words
from cover.practice.assessment import Assessment
from cover.practice.prices.best import best_prices
from cover.practice.prices.posing import posed_prices
from cover.practice.prices.reading import read_prices
from cover.practice.prices.sentences import about_overfilled, about_the_sum
from cover.practice.prices.shapes import Posed, Response
from cover.practice.prices.weights import Weight, require_priceable, weights_of


@dataclass(frozen=True)
class PricesQuestion:
    """Without a stated goal, the goal is the LP's optimal value.

    Creating a question raises InputError if the instance does not suit it or no prices can reach
    the goal, and InfeasibleError if no solution has a finite cost.
    """

    instance: Instance
    stated_goal: Number | None = None
    words: Words | None = None

    def __post_init__(self) -> None:
        if self.goal > (best := self._dual.program.value):
            raise InputError(
                f"Nobody could reach the goal {show(self.goal)}, because the best prices add up "
                f"to {show(best)}."
            )

    @property
    def goal(self) -> Number:
        return self._dual.program.value if self.stated_goal is None else self.stated_goal

    @property
    def goal_sentence(self) -> str:
        words, goal = self._dual.program.words, show(self.goal)
        return (
            f"Prove that no {words.solution} costs less than {goal}. Give each {words.demand} a "
            f"price, so that the prices add up to at least {goal} and overfill no weight."
        )

    def assess(self, answer: str) -> Assessment:
        return self._marked(answer)[1]

    def posed(self) -> Posed:
        return posed_prices(*self._dual, self.goal)

    def response(self, answer: str) -> Response:
        prices, (passed, _, message) = self._marked(answer)
        shown = None if prices is None else list(map(show, prices))
        return Response(prices=shown, message=message, isSolved=passed)

    def model_answer(self) -> str:
        return ", ".join(map(show, self._dual.best))

    @property
    def _dual(self) -> "_Dual":
        return _dual(self.instance, self.words)

    def _marked(self, answer: str) -> tuple[list[Number] | None, Assessment]:
        program, weights, _ = self._dual
        demands = [program.called("j", j) for j in range(len(program.covering.penalties))]
        try:
            prices = read_prices(answer, demands)
        except InputError as error:
            return None, Assessment(False, None, str(error))
        for weight in weights:
            if (load := weight.load(prices)) > weight.size:
                return prices, Assessment(False, None, show(load).join(about_overfilled(weight)))
        total, said = ratio(sum(prices), 1), about_the_sum(program.words.solution, self.goal)
        if passed := total >= self.goal:
            pieces = said["best"] if total == program.value else said["reached"]
        else:
            pieces = said["stuck"] if _is_stuck(weights, prices) else said["short"]
        return prices, Assessment(passed, total, show(total).join(pieces))


class _Dual(NamedTuple):
    program: WrittenProgram
    weights: list[Weight]
    best: list[Number]


# The cache stands outside the question, so that it serves every copy that is unpickled.
@lru_cache(maxsize=32)
def _dual(instance: Instance, words: Words | None) -> _Dual:
    size = len(instance.nodes) + len(instance.edges) + len(instance.demands)
    limits.PRICED_INSTANCE.enforce(size, "The instance")
    require_priceable(instance)
    limits.PRICED_DEMANDS.enforce(len(instance.penalties), "The instance")
    program = WrittenProgram(instance, words=words)
    best = best_prices(program)
    limits.PRICE_LENGTH.enforce(max(len(show(price)) for price in best), "One of the best prices")
    return _Dual(program, weights_of(program), best)


def _is_stuck(weights: list[Weight], prices: list[Number]) -> bool:
    full = (weight for weight in weights if weight.load(prices) == weight.size)
    stopped = {j for weight in full for j, least in weight.thresholds.items() if prices[j] >= least}
    return len(stopped) == len(prices)
