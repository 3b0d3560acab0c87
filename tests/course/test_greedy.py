"""The lesson on the greedy algorithm states the true numbers of its runs, and its lemmas hold."""

import math
from collections import Counter
from fractions import Fraction

import pytest

import cover
from cover import Client, Edge, Instance, Node
from cover.model.numbers import show
from tests.course.pages import assert_says, page_of, plus, summed
from tests.node_covers import finite_covers, harmonic, least_cost, most_met, needs_of
from tests.support import INF


class Moment:
    """A run at one step, which is by default the last before the prices are divided."""

    def __init__(self, instance, step=None):
        self.run = run = cover.trace(instance, algorithm="greedy")
        step = [each.kind for each in run.steps].index("measure") if step is None else step
        state, names = run.state_at(step), instance.demand_names
        self.instance, self.cost, self.d = instance, run.steps[step].cost, most_met(instance)
        self.w = {node.id: node.weight for node in instance.nodes}
        needs = needs_of(instance)
        self.sets = {v: [j for j, (near, _) in zip(names, needs) if v in near] for v in self.w}
        steps = run.steps[: step + 1]
        # The elements that have a price, in the order in which they got it.
        priced = [j for s in steps if s.kind in ("charge", "penalty") for j in s.focus.demands]
        self.xi = {names[j]: state.get(("xi", j), 0) for j in priced}
        self.total = sum(self.xi.values())
        self.bought = [instance.nodes[s.focus.nodes[0]].id for s in steps if s.kind == "buy"]
        self.p = {v: sum(self.xi.get(j, 0) for j in own) for v, own in self.sets.items()}
        weighted = [v for v in self.w if 0 < self.w[v] < INF]
        self.s = max([1, *(Fraction(self.p[v]) / self.w[v] for v in weighted)])

    def new(self, name):
        return [j for j in self.sets[name] if j not in self.xi]

    def offer(self, name):
        return Fraction(self.w[name], len(self.new(name)))

    def division(self, name):
        return f"{self.w[name]}/{len(self.new(name))} = {show(self.offer(name))}"

    def backwards(self, name):
        return [j for j in reversed(self.xi) if j in self.sets[name]]


def opened(name):
    page = page_of("greedy", name)
    return page, Moment(page.snapshot.instance, page.snapshot.step)


def tags(page):
    return {text: page.snapshot.instance.names[at] for (_, at), text in page.annotations.labels}


def test_the_first_rounds():
    page, start = opened("offers")
    second, end = Moment(start.instance, 2), Moment(start.instance, 4)
    assert end.bought == ["C", "D"] and len(second.new("B")) == 1
    assert_says(
        page,
        f"{start.division('C')}, from C. So {' and '.join(second.xi)} get the price {end.xi['t']}",
        f"risen from {start.offer('B')} to {second.offer('B')}",
        f"{second.division('D')}, from D",
    )


def test_the_theorem():
    page, now = opened("theorem")
    before, optimum = Moment(now.instance, 4), cover.solve(now.instance, algorithm="exact")
    assert before.new("B") == before.new("E") == ["v"] and now.bought[-1] == "B"
    assert all(harmonic(d) <= 1 + math.log(d) for d in range(1, 60))
    assert_says(
        page,
        f"H(3) = {harmonic(3)}, and H(1000) ≈ {float(harmonic(1000)):.2f}",
        f"B offers {before.offer('B')} and E offers {before.offer('E')}",
        f"costs {summed(now.w[v] for v in now.bought)}",
        f"{' and '.join(optimum.nodes)} alone are an optimal cover, so OPT = {optimum.cost}",
        f"d = {now.d}",
        f"{harmonic(now.d)} · {optimum.cost} = {show(harmonic(now.d) * optimum.cost)}",
    )


def test_the_overfill():
    page, now = opened("overfill")
    assert [v for v in now.w if now.p[v] > now.w[v]] == ["B", "E"]
    assert_says(
        page,
        f"v has got the price {now.xi['v']}",
        f"E collects {summed(now.xi[j] for j in now.sets['E'])}, but weighs {now.w['E']}",
        f"Σξ = {now.total}, which is more than OPT = {least_cost(now.instance)}",
    )


def test_the_numbers_of_the_lemmas():
    page, now = opened("paid")
    paying = Moment(now.instance, 2).new(tags(page)["S"])
    assert now.bought[-1] == tags(page)["S"]
    assert_says(
        page,
        f"m = {len(paying)}",
        summed(now.xi[j] for j in paying),
        f"cost {summed(now.w[v] for v in now.bought)}",
        summed(now.xi.values()),
    )
    (first, early), (second, end) = opened("one-price"), opened("harmonic")
    order = end.backwards("E")
    assert tags(first) == tags(second) == dict(zip(["S", "j₁", "j₂", "j₃"], ["E", *order]))
    assert_says(
        first,
        f"in the order {', '.join(reversed(order))}",
        f"E offers {early.division('E')}",
        f"u gets the price {end.xi['u']}",
    )
    w = end.w["E"]
    assert_says(
        second,
        f"{plus(order, end.xi)} ≤ {w}/1 + {w}/2 + {w}/3",
        f"is {end.p['E']}, and the right side is about {float(w * harmonic(3)):.2f}",
    )


def test_the_numbers_of_the_fit():
    page, now = opened("shrink")
    s, bound, optimum = show(now.s), now.run.result.lower_bound, least_cost(now.instance)
    assert_says(page, f"s = {now.p['E']}/{now.w['E']} = {s}, at E", f"{now.total}/{s} = {bound}")
    chain = f"{now.cost} = {s} · {bound} ≤ {s} · {optimum} ≤ {show(harmonic(now.d) * optimum)}"
    assert_says(page_of("greedy", "together"), chain)


def set_cover(sets, elements):
    nodes = [*(Node(name, weight) for name, weight, _ in sets), *map(Node, elements)]
    edges = [Edge(name, element) for name, _, own in sets for element in own]
    return Instance(nodes, edges, problem="set-cover", clients=[*map(Client, elements)])


@pytest.mark.parametrize(("d", "m"), [(2, 2), (4, 12), (5, 3), (7, 1000)])
def test_the_worst_family(d, m):
    elements = [f"e{k}" for k in range(d, 0, -1)]
    small = [(f"S{k}", Fraction(m, k), [f"e{k}"]) for k in range(d, 0, -1)]
    family = set_cover([("large", m + 1, elements), *small], elements)
    assert (Moment(family).cost, least_cost(family)) == (m * harmonic(d), m + 1)


def test_the_worst_instance():
    page, now = opened("worst")
    m, optimum = now.w["E"] - 1, least_cost(now.instance)
    assert [now.w[v] for v in now.bought] == [Fraction(m, k) for k in range(now.d, 0, -1)]
    assert_says(
        page,
        f"d = {now.d} and M = {m}",
        summed(now.w[v] for v in now.bought),
        f"weighs only {now.w['E']}",
        f"{now.cost}/{optimum} ≈ {now.cost / optimum:.2f}, and H(4) ≈ {float(harmonic(4)):.2f}",
    )


def test_the_graph():
    page = page_of("greedy", "graph")
    end = Moment(page.snapshot.instance)
    assert harmonic(3) < 2 < harmonic(4)
    assert_says(
        page,
        f"H(3) = {harmonic(3)} and H(4) = {harmonic(4)}",
        "buys {}, {}, {} and {}".format(*end.bought),
        "prices {}, {}, {} and {}".format(*dict.fromkeys(end.xi.values())),
        f"The cost is {end.cost}",
        f"z collects {end.p['z']} and weighs {end.w['z']}, so s = {show(end.s)}",
        f"{end.total}/{show(end.s)} = {end.run.result.lower_bound}",
    )


def test_the_numbers_with_penalties():
    page, now = opened("penalties")
    assert now.bought == [] and len(now.new("u")) == 1
    assert_says(
        page,
        f"penalties {now.xi['t–u']} of t–u and {now.xi['x–y']} of x–y",
        f"it offers {now.offer('u')}",
    )
    page, end = opened("penalty-proof")
    assert_says(
        page,
        summed(end.xi.values()),
        f"so it costs {end.cost}",
        f"u collects {end.p['u']} and weighs {end.w['u']}",
        f"s = {end.s} and the lower bound {end.run.result.lower_bound}",
    )


def plain_instance(instance):
    """The instance in which a set stands for each penalty."""
    elements, needs = [f"j{j}" for j in range(len(instance.penalties))], needs_of(instance)
    sets = [
        (node.id, node.weight, [j for j, (near, _) in zip(elements, needs) if node.id in near])
        for node in instance.nodes
    ]
    sets += [(f"π{j}", penalty, [j]) for j, (_, penalty) in zip(elements, needs) if penalty != INF]
    return set_cover(sets, elements)


def test_the_lemmas_hold_and_penalties_act_like_sets():
    seen = Counter()
    for instance in finite_covers("set-cover", 450):
        end, own = Moment(plain_instance(instance)), Moment(instance)
        rounds = [step for step in end.run.steps if step.kind == "charge"]
        assert all(step.cost == step.dual_value for step in rounds)
        optimum = least_cost(instance)
        for name, weight in end.w.items():
            for k, element in enumerate(end.backwards(name), 1):
                assert k * end.xi[element] <= weight
                seen["equation"] += k > 1 and k * end.xi[element] == weight > 0
            assert end.p[name] <= harmonic(end.d) * weight and end.p[name] <= end.s * weight
        assert end.run.result.lower_bound == end.total / Fraction(end.s) <= optimum
        assert (own.d, [*own.xi.values()]) == (end.d, [*end.xi.values()])
        assert own.cost <= end.cost <= harmonic(end.d) * optimum
        seen.update({"overfilled": end.s > 1, "spared": own.cost < end.cost})
    assert min(seen[key] for key in ("equation", "overfilled", "spared")) > 10
