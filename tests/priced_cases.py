"""Small instances that suit a task about prices, and prices near the border of what is feasible."""

import random
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import count

import cover
from cover.practice.prices import PricesQuestion
from tests import facilities, node_covers, support


def _multicut(seed):
    instance = support.random_instance(seed, "multicut", largest=7)
    nodes = [node._replace(weight=0) for node in instance.nodes]
    return replace(instance, nodes=nodes, demands=instance.demands[:6])


KINDS = {
    "vertex cover": lambda seed: node_covers.random_cover(seed, "vertex-cover"),
    "set cover": lambda seed: node_covers.random_cover(seed, "set-cover"),
    "facilities": lambda seed: facilities.random_facilities(seed, facilities.KINDS[seed % 3]),
    "multicut": _multicut,
}


@cache
def questions(kind):
    found, seeds = [], count()
    while len(found) < 30:
        try:
            found.append(PricesQuestion(KINDS[kind](next(seeds))))
        except (cover.InfeasibleError, cover.LimitError):
            pass
        except cover.InputError as error:
            assert "no rows" in str(error)
    return found


def prices_in(answer):
    return list(map(Fraction, answer.split(", ")))


def answer_of(prices):
    return ", ".join(map(str, prices))


def tried_prices(question, seed):
    """Yield the best prices, the algorithm's own, and then the best with a few of them moved."""
    rng, best = random.Random(seed), prices_in(question.model_answer())
    yield best
    yield list(cover.solve(question.instance).dual.xi)
    for _ in range(10):
        prices = list(best)
        for demand in rng.sample(range(len(best)), min(len(best), rng.randint(1, 3))):
            change = rng.choice([Fraction(1, 10**18), Fraction(1, 3), 1, best[demand]])
            prices[demand] = max(0, prices[demand] + rng.choice([-1, 1]) * change)
        yield prices
