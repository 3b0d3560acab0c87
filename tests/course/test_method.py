"""The course's first part states the true numbers of its runs, and its lemmas hold."""

import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import combinations, product

import pytest

import cover
from cover import Client, Edge, Instance, Node
from cover.model.numbers import show
from tests.course.pages import assert_says, page_of, plus
from tests.node_covers import NODE_PROBLEMS, cover_cost, least_cost, needs_of, random_cover
from tests.support import INF

HALF = Fraction(1, 2)


class Moment:
    """A run of pricing at one step, which is by default the last, in the lessons' terms."""

    def __init__(self, instance, step=-1):
        run, ids = cover.trace(instance), [node.id for node in instance.nodes]
        state = run.state_at(step % len(run.steps))
        is_graph = instance.problem == "vertex-cover"
        names = instance.edge_names if is_graph else [client.node for client in instance.clients]
        self.instance, self.result, self.needs = instance, run.result, needs_of(instance)
        self.w = {node.id: node.weight for node in instance.nodes}
        self.meeting = {j: near for j, (near, _) in zip(names, self.needs)}
        self.pi = {j: penalty for j, (_, penalty) in zip(names, self.needs)}
        self.xi = {j: state.get(("xi", at), 0) for at, j in enumerate(names)}
        self.total = sum(self.xi.values())
        self.p = {i: sum(self.xi[j] for j in names if i in self.meeting[j]) for i in ids}
        self.f = max([1, *map(len, self.meeting.values())])
        # Everything that the pricing phase has bought so far, in order, and what is left of it.
        steps = run.steps[: step % len(run.steps) + 1]
        self.bought = [ids[at] for s in steps if s.kind == "buy" for at in s.focus.nodes]
        self.kept = [i for i in self.bought if state["node role", ids.index(i)] != "dropped"]
        self.k = {j: len(near & set(self.bought)) for j, near in self.meeting.items()}
        self.priced = [j for j in names if self.xi[j]]

    def cost(self, items):
        return cover_cost(self.instance, items, self.needs)

    def room(self, item):
        return self.w[item] - self.p[item]

    def inner_sum(self, x, demand):
        return sum(x[i] for i in self.meeting[demand])


def opened(lesson, name, step=None):
    page = page_of(lesson, name)
    return page, Moment(page.snapshot.instance, page.snapshot.step if step is None else step)


def glowing(page, kind="node"):
    names = page.snapshot.instance.names if kind == "node" else page.snapshot.instance.edge_names
    return [names[at] for own, at in page.annotations.highlighted if own == kind]


def tagged(page):
    names = page.snapshot.instance.names
    return {names[at]: Fraction(text[4:]) for (_, at), text in page.annotations.labels}


def listed(parts):
    *first, last = (part if isinstance(part, str) else show(part) for part in parts)
    return f"{', '.join(first)} and {last}"


def lp_of(instance):
    return cover.bounds(instance).natural_lp.value


def test_the_numbers_before_the_theorem_of_vertex_cover():
    page, now = opened("vertex-cover", "1")
    w, optimum = now.w, least_cost(now.instance)
    at_b = [j for j, ends in now.meeting.items() if "b" in ends]
    assert_says(page, f"b weighs {w['b']}, and covers the edges {listed(at_b)}")

    page = page_of("vertex-cover", "approximation")
    best = glowing(page)
    assert now.cost(best) == optimum
    assert_says(page, listed(best), f"{plus(best, w)} = {optimum}", f"2·{optimum} = {2 * optimum}")

    page = page_of("vertex-cover", "bounds")
    least = {j: min(w[v] for v in now.meeting[j]) for j in glowing(page, "edge")}
    assert len(set().union(*(now.meeting[j] for j in least))) == 2 * len(least)
    assert_says(page, *(f"{j} weighs at least {weight}" for j, weight in least.items()))
    bound = sum(least.values())
    assert_says(page, f"{plus(least.values())} = {bound}", f"at most {2 * bound}")

    page, now = opened("vertex-cover", "picture")
    end, xi = Moment(now.instance), now.xi
    assert list(xi) == sorted(xi)
    assert_says(
        page_of("vertex-cover", "2"),
        f"room {w['a']} and {w['b']}. So the price rises to {xi['a–b']}, and we buy {now.kept[0]}",
        f"{w['a']} - {xi['a–b']} = {w['a'] - xi['a–b']} left",
        f"a–d rises to {xi['a–d']}, and we buy {now.kept[1]}",
    )
    assert_says(
        page,
        f"“ξ {xi['a–b']}” on a–b",
        f"“{now.p['d']}/{w['d']}” at d",
        f"collected {now.p['d']} of its weight {w['d']}. So its room is {now.room('d')}",
        f"{xi['a–b']} from a–b, and a share of {xi['a–d']} from a–d",
        f"uncovered are {listed(j for j in xi if not now.k[j])}",
        f"Σξ = {end.total}",
    )

    page, now = opened("vertex-cover", "pruning")
    (dropped,) = set(now.bought) - set(now.kept)
    before = now.cost(now.bought)
    assert_says(page, listed(now.bought), f"{plus(now.bought, w)} = {before}")
    assert_says(page, f"{dropped} is dropped", f"{before} - {w[dropped]} = {end.result.cost}")
    assert_says(page, f"Σξ is still {end.total}")


def test_the_numbers_in_the_proof_for_vertex_cover():
    page, end = opened("vertex-cover", "theorem")
    w, xi, total, cost = end.w, end.xi, end.total, end.result.cost
    optimum, before = least_cost(end.instance), end.cost(end.bought)
    assert_says(page, f"collects {plus(['b–c', 'c–f'], xi)} from", f"its weight is {w['c']}")
    assert_says(page, f"cost of {cost}, and with Σξ = {total}")
    assert_says(page, f"{cost}/{total} = {Fraction(cost, total)}")

    page, now = opened("vertex-cover", "3")
    best = glowing(page)
    assert now.cost(best) == optimum
    assert_says(page, f"{now.total} ≤ {plus(best, now.p)} ≤ {plus(best, w)} = {optimum}")
    assert_says(page, *(f"{v} collects {now.p[v]}" for v in "bfg"))
    assert_says(page, f"d collects {plus(['a–d', 'd–e'], xi)}")

    page, now = opened("vertex-cover", "paid")
    assert glowing(page) == now.bought[-1:] == ["d"]
    assert_says(page, f"{plus(glowing(page, 'edge'), now.xi)} = {w['d']}")
    assert_says(page, f"c collects only {end.p['c']} of its weight {w['c']}")

    page, now = opened("vertex-cover", "4")
    once, twice = ([j for j in now.priced if now.k[j] == times] for times in (1, 2))
    assert glowing(page, "edge") == twice
    assert_says(page, f"2·({plus(twice, xi)}) + {plus(once, xi)} = {before} ≤ 2·{total}")
    assert_says(page, listed(xi[j] for j in twice), listed(f"{xi[j]} of {j}" for j in once))

    page, now = opened("vertex-cover", "together")
    assert glowing(page) == sorted(now.kept)
    assert_says(page, f"{cost} ≤ {before} ≤ {2 * total} ≤ {2 * optimum}")


def test_the_numbers_of_the_limits_of_vertex_cover():
    page, end = opened("vertex-cover", "6", -1)
    cost, optimum = end.result.cost, least_cost(end.instance)
    assert end.cost("bd") == optimum
    assert_says(page, f"rises to {end.xi['b–c']}", f"buys {listed(end.kept)}", f"cost is {cost}")
    assert_says(page, f"OPT = {optimum}", f"{cost}/{optimum} ≈ {cost / optimum:.2f}")

    page, now = opened("vertex-cover", "7")
    lp, optimum = lp_of(now.instance), least_cost(now.instance)
    assert_says(page, f"OPT = {optimum}", f"pays {show(lp)}")
    assert_says(page, f"{optimum}/{show(lp)} = {optimum / lp}")
    assert_says(page_of("pattern", "too-much"), f"at least {optimum}", f"LP = {show(lp)}")

    page, now = opened("vertex-cover", "complete")
    lp, optimum = lp_of(now.instance), least_cost(now.instance)
    assert_says(page, f"n = {len(now.w)}. A cover needs {optimum} nodes", f"pays {show(lp)}")
    assert_says(page, f"{optimum}/{show(lp)} = {show(optimum / lp)}")

    page, end = opened("vertex-cover", "limit", -1)
    assert_says(page, f"pays {show(lp_of(end.instance))}", f"Σξ = {end.total}")
    assert_says(page, f"OPT = {least_cost(end.instance)}")


def test_the_numbers_of_vertex_cover_with_penalties():
    page, now = opened("vertex-cover", "penalty-proof")
    xi, pi, cost = now.xi, now.pi, now.result.cost
    assert list(xi) == sorted(xi)
    assert glowing(page, "edge") == [j for j in xi if xi[j] == pi[j]]
    assert [j for j in xi if not now.k[j]] == ["a–d"]
    assert_says(page_of("vertex-cover", "5"), f"“π {pi['a–d']}” on a–d", f"stop at {xi['a–d']}")
    assert_says(page, f"price {xi['a–d']} pays its penalty", f"price {xi['d–e']} helps")
    assert_says(page, f"{plus(now.kept, now.w)} + {pi['a–d']} = {cost}", f"Σξ = {now.total} too")

    page, end = opened("pattern", "penalties")
    assert [end.k[j] for j in end.priced if j != "a–d"] == [1, 1, 1]
    assert_says(page, f"penalty, {pi['a–d']}", f"{listed(end.kept)} are full", f"cost {cost} is")


def test_the_programs_of_the_pattern_are_those_of_its_picture():
    def form(coefficients):
        return " + ".join(f"{number}x({v})" for v, number in coefficients.items())

    page, now = opened("pattern", "multiply")
    w, xi, edges = now.w, now.xi, {j: sorted(ends) for j, ends in now.meeting.items()}
    assert now.cost("ac") == now.total
    assert_says(page, *(f"{form(dict.fromkeys(edges[j], xi[j]))} ≥ {xi[j]}" for j in xi))
    assert_says(page, *(f"{xi[j]} for {j}" for j in xi), f"rows: {form(now.p)} ≥ {now.total}")
    assert_says(page, f"cost = {form(w)} ≥ {form(now.p)} ≥ {now.total}", f"{now.p['d']}/{w['d']}")

    page = page_of("pattern", "integer")
    assert_says(page, form(w), *(f"x({u}) + x({v}) ≥ 1 (edge {j})" for j, (u, v) in edges.items()))
    for name in ("integer", "relaxation"):
        x = tagged(page := page_of("pattern", name))
        terms = [w[v] * x[v] for v in x if x[v]]
        assert_says(page, listed(now.inner_sum(x, j) for j in xi), f"{plus(terms)} = {sum(terms)}")

    page, now = opened("pattern", "derive")
    for v in w:
        row = " + ".join(f"ξ({j})" for j in xi if v in edges[j])
        assert_says(page, f"{row} ≤ {w[v]} (node {v})")
    assert_says(page, f"{plus(glowing(page, 'edge'), now.xi)} ≤ {w['c']}")
    assert_says(page, f"{now.p['d']} ≤ {w['d']}, so d has room {now.room('d')}")


def test_the_numbers_of_the_three_theorems_of_the_pattern():
    def line(number, pairs):
        terms = [(a, b) for a, b in pairs if a * b]
        products = " + ".join(f"{show(a)}·{show(b)}" for a, b in terms)
        return f"Line ({number}) is {products} = {sum(a * b for a, b in terms)}"

    page, now = opened("pattern", "3")
    x = tagged(page)
    assert_says(
        page,
        f"Σξ = {plus(now.priced, now.xi)} = {now.total}",
        *(f"{show(now.inner_sum(x, j))} for {j}" for j in now.priced),
        line(1, [(now.xi[j], now.inner_sum(x, j)) for j in now.xi]),
        line(2, [(x[v], now.p[v]) for v in x]),
        line(3, [(x[v], now.w[v]) for v in x]),
    )

    page, end = opened("pattern", "4")
    assert (end.result.cost, end.room("b"), end.kept) == (end.total, 0, glowing(page))
    assert_says(page, f"cover is {listed(end.kept)}", f"price are {listed(end.priced)}")
    assert_says(page, f"cost {plus(end.kept, end.w)} equals Σξ = {plus(end.priced, end.xi)}")

    page, now = opened("pattern", "too-much")
    cost, xi = now.result.cost, now.xi
    assert (now.w, now.meeting) == (end.w, end.meeting)
    assert_says(
        page, f"{plus(now.kept, now.w)} = {cost}", f"Σξ = {plus(now.priced, xi)} = {now.total}"
    )
    assert_says(page, f"{xi['b–c']}·({now.k['b–c']} - 1) = {cost - now.total}")

    page, end = opened("pattern", "5")
    spent = " + ".join(f"{end.xi[j]}·{end.k[j]}" for j in end.priced)
    assert_says(page, f"{plus(end.kept, end.w)} = {spent} ≤ {end.f}·{end.total}")


@pytest.mark.parametrize(
    ("costs", "rows", "sides", "x", "y"),
    [
        ((4, 3, 8), [(1, 1, 1), (0, 1, 1), (1, 0, 1)], (1, 1, 1), (1, 1, 0), (0, 3, 4)),
        ((3, 5), [(1, 0), (-1, 1)], (2, 0), (2, 2), (8, 5)),
    ],
)
def test_the_exercises_have_the_duals_and_the_optima_of_their_answers(costs, rows, sides, x, y):
    def dot(left, right):
        return sum(a * b for a, b in zip(left, right, strict=True))

    def form(letter, coefficients):
        terms = sorted(enumerate(coefficients, 1), key=lambda term: term[1] < 0)
        signs = {1: "+", -1: "-"}
        return "".join(f"{signs.get(a, f'+{a}')}{letter}_{at}" for at, a in terms if a)[1:]

    page = page_of("pattern", "exercise")
    assert_says(page, form("x", costs), f"maximises {form('y', sides)} over")
    assert_says(page, f"y = {y} proves the lower bound {dot(sides, y)}", f"x = {x}")
    assert dot(costs, x) == dot(sides, y)
    for number, (row, side) in enumerate(zip(rows, sides), 1):
        assert dot(row, x) >= side
        assert_says(page, f"row {number} | {form('x', row)} ≥ {side}")
    for column, cost in zip(zip(*rows), costs):
        assert dot(column, y) <= cost
        assert_says(page, f"{form('y', column)} ≤ {cost}")


def test_the_numbers_in_the_proof_for_set_cover():
    page, end = opened("set-cover", "theorem")
    w, xi, f, total, cost = end.w, end.xi, end.f, end.total, end.result.cost
    optimum, sets = least_cost(end.instance), sorted(end.meeting["t"])
    assert list(xi) == sorted(xi)
    assert {len(end.meeting[j]) for j in xi if j != "t"} == {2}
    assert_says(page, listed(sets), f"so f = {f}", f"Σξ = {plus(end.priced, xi)} = {total}")
    assert_says(page, f"{plus(sorted(end.kept), w)} = {cost}", f"{f}·{total}")
    in_a = listed(j for j in xi if "A" in end.meeting[j])
    assert_says(page_of("set-cover", "1"), f"{w['A']}, and contains {in_a}", f"costs {optimum}")
    assert_says(
        page_of("set-cover", "2"),
        f"{listed(sets)}, which have room {listed(w[i] for i in sets)}",
        f"rise to {xi['t']}, and we will buy {end.bought[0]}",
    )

    page, now = opened("set-cover", "bound")
    best = glowing(page)
    assert now.cost(best) == optimum
    assert_says(page, f"{now.total} ≤ {plus(best, now.p)} ≤ {plus(best, w)} = {optimum}")
    assert_says(page, f"{listed(sorted(now.meeting['v']))} collect the price {xi['v']} of v")

    page, now = opened("set-cover", "paid")
    assert glowing(page) == [now.bought[-1], *(j for j in xi if "B" in now.meeting[j])]
    assert_says(page, f"{plus('uvw', now.xi)} = {w['B']}", f"share of {xi['u']}")

    page, now = opened("set-cover", "4")
    assert_says(page, f"f = {now.f}", f"rose to {now.xi['w']}, and filled {listed(now.bought)}")
    assert_says(page, f"{plus(now.bought, now.w)} = {now.f}·{now.total}")

    page, now = opened("set-cover", "together")
    before = now.cost(now.bought)
    assert glowing(page) == sorted(now.kept)
    assert_says(page, f"{listed(now.bought)} for {before}")
    assert_says(page, f"{cost} ≤ {before} ≤ {f * total} ≤ {f * optimum}")


def test_the_numbers_of_the_worst_cases_of_set_cover():
    page, now = opened("set-cover", "5")
    before, optimum = now.cost(now.bought), least_cost(now.instance)
    assert now.result.nodes == ["D"]
    assert_says(page, f"f = {now.f}", f"rises to {now.xi['v']}", f"z rises to {now.xi['z']}")
    assert_says(page, f"{plus(now.bought, now.w)} = {before}", f"falls to {now.result.cost}")
    assert_says(page, f"OPT = {optimum}", f"{before}/{optimum} ≈ {before / optimum:.1f}")

    page, end = opened("set-cover", "worst")
    cost, optimum = end.result.cost, least_cost(end.instance)
    assert end.cost(glowing(page)) == optimum
    assert_says(page, f"cost is {cost}", f"only {optimum}", f"f = {end.f} and M = {end.w['A']}")
    assert_says(page, f"{cost}/{optimum} ≈ {cost / optimum:.2f}")


def test_the_numbers_of_set_cover_with_penalties():
    page, now = opened("set-cover", "penalties")
    pi = now.pi
    assert_says(page, f"{listed(j for j in pi if pi[j] == INF)} have no penalty")
    assert_says(page, f"u has the penalty {now.xi['u']}", f"its penalty {pi['w']}")
    assert_says(page, f"room {listed(map(now.room, sorted(now.meeting['u'])))}")

    page, now = opened("set-cover", "3")
    xi, optimum = now.xi, least_cost(now.instance)
    assert_says(page, f"Σξ = {plus(now.priced, xi)} = {now.total}", f"collects {plus('uv', xi)}")
    assert_says(page, f"w is {xi['w']}", f"OPT = {now.w['C']} + {pi['w']} = {optimum}")

    page, end = opened("set-cover", "penalty-factor")
    assert glowing(page) == [j for j in xi if xi[j] == pi[j]]
    assert_says(page, f"price {xi['u']} is spent on C", f"price {xi['w']} is spent on its penalty")
    assert_says(page, f"{plus(end.priced, xi)} = {end.result.cost}")


def without_penalties(instance):
    edges = [edge._replace(penalty=INF) for edge in instance.edges]
    return replace(instance, edges=edges, clients=[Client(c.node) for c in instance.clients])


@cache
def seeded_runs(problem, has_penalties):
    """(the end of the run, the optimum) for small instances with finite weights."""
    instances = (random_cover(seed, problem) for seed in range(200))
    finite = (each for each in instances if all(node.weight != INF for node in each.nodes))
    chosen = finite if has_penalties else map(without_penalties, finite)
    return [(Moment(each), least) for each in chosen if (least := least_cost(each)) != INF]


@pytest.mark.parametrize("has_penalties", [False, True])
@pytest.mark.parametrize("problem", NODE_PROBLEMS)
def test_the_three_steps_of_the_pattern_hold_for_pricing(problem, has_penalties):
    seen = Counter()
    for end, optimum in seeded_runs(problem, has_penalties):
        xi, before = end.xi, end.cost(end.bought)
        assert all(end.room(i) >= 0 for i in end.w)
        assert all(0 <= xi[j] <= end.pi[j] for j in xi)
        assert end.total <= optimum

        uncovered = [j for j in xi if not end.k[j]]
        assert all(end.room(i) == 0 for i in end.bought)
        assert all(xi[j] == end.pi[j] for j in uncovered)

        assert before == sum(max(1, end.k[j]) * xi[j] for j in xi)
        assert end.result.cost == end.cost(end.kept) <= before <= end.f * end.total
        seen["a bound below the optimum"] += end.total < optimum
        seen["spent f times"] += any(end.k[j] == end.f > 1 for j in end.priced)
        seen["pruned"] += end.result.cost < before
        seen["a penalty"] += any(xi[j] for j in uncovered) or not has_penalties
    assert min(seen.values()) >= 3, seen


@pytest.mark.parametrize("has_penalties", [False, True])
@pytest.mark.parametrize("problem", NODE_PROBLEMS)
def test_the_algorithm_as_the_pages_state_it_is_the_solver(problem, has_penalties):
    for end, _ in seeded_runs(problem, has_penalties):
        room, bought = dict(end.w), set()
        for j, near in end.meeting.items():
            price = 0 if near & bought else min([end.pi[j], *(room[i] for i in near)])
            assert end.xi[j] == price
            if not near & bought:
                room |= {i: room[i] - price for i in near}
                bought |= {i for i in near if not room[i]}
        assert bought == set(end.bought)
        for i in reversed(end.bought):
            only_its = [j for j, near in end.meeting.items() if near & bought == {i}]
            if end.w[i] >= sum(end.pi[j] for j in only_its) if has_penalties else not only_its:
                bought.remove(i)
        assert bought == set(end.result.nodes)


@pytest.mark.parametrize("problem", NODE_PROBLEMS)
def test_weak_duality_and_complementary_slackness_hold_for_fractional_solutions(problem):
    rng, seen = random.Random(0), Counter()
    for end, _ in seeded_runs(problem, False):
        own = {i: int(i in end.kept) for i in end.w}
        others = [{i: rng.choice([0, HALF, 1]) for i in end.w} for _ in range(4)]
        for x in (own, *others):
            inner = {j: end.inner_sum(x, j) for j in end.xi}
            if any(value < 1 for value in inner.values()):
                continue
            cost, regrouped = (sum(x[i] * of[i] for i in x) for of in (end.w, end.p))
            assert end.total <= sum(end.xi[j] * inner[j] for j in inner) == regrouped <= cost
            primal = all(end.room(i) == 0 for i in x if x[i])
            dual = all(inner[j] == 1 for j in end.priced)
            assert (cost == end.total) == (primal and dual)
            seen[primal, dual] += 1
    assert len(seen) == 4


@pytest.mark.parametrize("n", range(2, 7))
def test_a_complete_graph_has_the_gap_of_the_lemma(n):
    edges = [Edge(*pair) for pair in combinations(range(n), 2)]
    instance = Instance([Node(v, 1) for v in range(n)], edges, problem="vertex-cover")
    assert Fraction(least_cost(instance)) / lp_of(instance) == 2 - Fraction(2, n)


@pytest.mark.parametrize(("f", "heavy"), list(product([2, 3, 5], [1, 7, 1000])))
def test_the_two_families_have_the_costs_and_optima_of_their_pages(f, heavy):
    path = page_of("vertex-cover", "6").snapshot.instance
    nodes = [node._replace(weight=heavy) if node.id in "bc" else node for node in path.nodes]
    elements = ["common", *(f"own {at}" for at in range(f))]
    pairs = [(at, "common") for at in range(f)]
    pairs += [(holder, f"own {at}") for at in range(f) for holder in (at, "light")]
    sets = Instance(
        [*(Node(at, heavy) for at in range(f)), Node("light", 1), *map(Node, elements)],
        [Edge(*pair) for pair in pairs],
        problem="set-cover",
        clients=list(map(Client, elements)),
    )
    for instance, factor in (replace(path, nodes=nodes), 2), (sets, f):
        assert (cover.solve(instance).cost, least_cost(instance)) == (factor * heavy, heavy + 1)
