"""Jain and Vazirani's algorithm, beside HiGHS and against a tenth of the edges."""

from dataclasses import replace
from functools import partial
from random import Random

import cover
from cover import Client, Instance, Node
from tests.benchmarks.measuring import Row, best_in_turn, best_seconds, ms


def _plane(sites, clients, weights=(1_000, 4_000)):
    rng = Random(1)

    def point(name, weight):
        return Node(name, weight, x=rng.randint(0, 1000), y=rng.randint(0, 1000))

    nodes = [point(f"F{at}", rng.randint(*weights)) for at in range(sites)]
    nodes += [point(at, 0) for at in range(clients)]
    served = list(map(Client, range(clients)))
    return Instance(nodes, [], problem="facility-location", clients=served, plane=True)


def _unrelated(sites, clients):
    rng, points = Random(1), _plane(sites, clients)
    return points.with_parts(
        "edge", [e._replace(weight=rng.randint(1, 1000)) for e in points.edges]
    )


SHAPES = {
    "in the plane": _plane,
    "every edge is reached": lambda *size: _plane(*size, (10**7, 2 * 10**7)),
    "random weights": _unrelated,
    "the plane's edges listed": lambda *size: replace(_plane(*size), plane=False),
}


def facility_location():
    instance, optima = _plane(100, 1000), []
    ours = best_seconds(partial(cover.solve, instance))
    exactly = partial(cover.solve, instance, algorithm="exact", time_limit=600)
    theirs = best_seconds(lambda: optima.append(exactly().cost), 1)
    cost = cover.solve(instance).cost
    yield Row(
        "Jain–Vazirani, 100 sites and 1,000 clients in the plane",
        f"{ms(ours)}, cost {cost:,}",
        f"exact, by HiGHS, {ms(theirs)}, cost {optima[0]:,}",
        f"{theirs / ours:.0f}× faster, at {cost / optima[0]:.3f}× the cost",
    )
    for name, shape in SHAPES.items():
        small, large = best_in_turn(
            *(partial(cover.solve, shape(*size)) for size in ((32, 313), (100, 1000)))
        )
        yield Row(
            f"Jain–Vazirani, {name}, 100,000 edges",
            ms(large),
            f"10,016 edges: {ms(small)}",
            f"time {large / small:.1f}×",
        )
