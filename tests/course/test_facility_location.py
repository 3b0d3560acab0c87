"""The lesson on facility location states true numbers, and its lemmas hold for the solver."""

import math
import random
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import product

import cover
from cover import Client, Edge, Instance, Node
from cover.model.numbers import show
from tests.course.pages import assert_says, page_of, plus
from tests.facilities import KINDS, PROBLEM, costs_of, finite_facilities, least_cost
from tests.support import INF, subsets


class Run:
    """A run in the lesson's notation, with sites and clients under their names."""

    def __init__(self, instance):
        self.instance, self.trace = instance, cover.trace(instance)
        self.sites, self.edges = costs_of(instance)
        self.penalty = dict(instance.clients)
        self.clients, names = list(self.penalty), [node.id for node in instance.nodes]
        self.cost, self.xi = self.trace.result.cost, self.prices_at(len(self.trace.steps) - 1)
        self.total = sum(self.xi.values())
        self.t, self.witness, self.open, self.rescued = {}, {}, [], []
        for step in self.trace.steps:
            event = step.event
            if step.kind == "fill":
                self.t[names[event.site]] = step.time
                self.witness |= {self.clients[j]: names[event.site] for j in event.stopped}
            elif step.kind == "stop":
                for link in event.stopping:
                    self.witness.setdefault(self.clients[link.client], names[link.site])
            elif step.kind == "open":
                self.open.append(names[event.site])
            elif step.kind == "rescue":
                self.rescued.append(names[event.witness.site])
        self.opening = sum(self.sites[i] for i in self.open)
        self.near = {j: min([INF, *(self.w(i, j) for i in self.open)]) for j in self.clients}
        self.direct = [j for j in self.clients if any(self.mu(i, j) for i in self.open)]
        self.others = [j for j in self.clients if j not in self.direct]

    def prices_at(self, step):
        state = self.trace.state_at(step)
        return {j: state.get(("xi", at), 0) for at, j in enumerate(self.clients)}

    def w(self, i, j):
        return self.edges[j].get(i, INF)

    def mu(self, i, j, prices=None):
        return max(0, (prices or self.xi)[j] - self.w(i, j))

    def paid(self, i, prices=None):
        return sum(self.mu(i, j, prices) for j in self.clients)

    def hops(self, j, i, k, h):
        return [self.w(i, j), self.w(i, k), self.w(h, k)]

    def is_metric(self):
        ways = product(self.clients, self.sites, self.clients, self.sites)
        return all(INF > self.w(h, j) <= sum(self.hops(j, i, k, h)) for j, i, k, h in ways)

    def cost_with(self, sites):
        edges = (min([INF, *(self.w(i, j) for i in sites)]) for j in self.clients)
        return sum(self.sites[i] for i in sites) + sum(edges)


@cache
def run_of(name):
    return Run(page_of("facility-location", name).snapshot.instance)


def says(name, *phrases):
    assert_says(page_of("facility-location", name), *phrases)


def step_of(name):
    return page_of("facility-location", name).snapshot.step


def located(sites, edges, penalties=None):
    """Build an instance from the weights of its sites, and of its edges by (site, client)."""
    clients = list(dict.fromkeys(j for _, j in edges))
    return Instance(
        [*(Node(*site) for site in sites.items()), *map(Node, clients)],
        [Edge(*pair, weight) for pair, weight in edges.items()],
        problem=PROBLEM,
        clients=[Client(j, (penalties or {}).get(j, INF)) for j in clients],
    )


def on_a_grid(seed, has_penalties):
    """Return a metric instance whose distances run along a small grid, so that ties are common."""
    rng = random.Random(seed)
    sites = {f"S{at}": rng.randint(0, 7) for at in range(rng.randint(2, 4))}
    clients = [f"c{at}" for at in range(rng.randint(3, 6))]
    at = {name: (rng.randint(0, 4), rng.randint(0, 4)) for name in (*sites, *clients)}
    edges = {(i, j): sum(abs(a - b) for a, b in zip(at[i], at[j])) for i in sites for j in clients}
    penalties = {j: rng.randint(0, 7) for j in clients if has_penalties and rng.random() < 0.6}
    return located(sites, edges, penalties)


@cache
def metric_runs():
    return [run_of("penalty-factor"), *(Run(on_a_grid(seed, seed % 2)) for seed in range(300))]


@cache
def any_runs():
    return metric_runs() + [Run(each) for kind in KINDS[1:] for each in finite_facilities(kind, 40)]


def test_the_numbers_of_the_problem_and_the_triangle_inequality():
    run = run_of("1")
    alone, weight = run.cost_with("A"), run.sites["A"]
    says("1", f"only A costs {weight} for the site and {alone - weight} for the six edges")
    says("1", f"or {alone} in all")
    run = run_of("triangle")
    hops = run.hops("c2", "B", "c1", "A")
    assert not run.is_metric()
    says("triangle", f"{plus(hops)} = {sum(hops)}", f"A–c2 weighs {run.w('A', 'c2')}")
    says("triangle", f"a weight of at most {sum(hops)}")
    run = run_of("rounding")
    at = {node.id: (node.x, node.y) for node in run.instance.nodes}
    pairs = ("B", "c3"), ("B", "c2"), ("A", "c2"), ("A", "c3")
    a, b, c, d = (f"{math.dist(at[i], at[j]):.1f}" for i, j in pairs)
    says("rounding", f"lengths {a}, {b} and {c}", f"has the length {d}")
    says("rounding", f"{run.w('A', 'c3')} ≤ {plus(run.hops('c3', 'B', 'c2', 'A'))}")


def test_the_numbers_of_the_algorithm():
    run = run_of("shares")
    prices = run.prices_at(step_of("shares"))
    (price,) = set(prices.values())
    assert run.w("C", "c6") == price
    says(
        "shares",
        f"Every price is {price}",
        f"A–c2 weighs {run.w('A', 'c2')}",
        f"μ(A,c2) = {price} - {run.w('A', 'c2')} = {run.mu('A', 'c2', prices)}",
        f"A–c1 weighs {run.w('A', 'c1')}, so μ(A,c1) = {run.mu('A', 'c1', prices)}",
        f"label {run.paid('A', prices)}/{run.sites['A']} at A says that {run.paid('A', prices)}",
    )
    assert run.witness == {"c1": "A", "c2": "A", "c3": "B", "c4": "B", "c5": "C", "c6": "C"}
    says(
        "2",
        f"At time {run.t['A']}, the shares {run.mu('A', 'c1')} + {run.mu('A', 'c2')}"
        f" = {run.sites['A']} fill A",
        f"B becomes tentatively open at time {run.t['B']}",
        f"at time {run.xi['c4']}, and stops at once with the share {run.mu('B', 'c4')}",
    )
    assert [j for j in run.clients if run.near[j] > run.xi[j]] == ["c3", "c4"]
    says("4", f"The order is {', '.join(run.t)}", f"Sites {' and '.join(run.open)} open")
    says("4", f"c2 has paid {run.mu('B', 'c2')} into B and {run.mu('A', 'c2')} into A")
    says(
        "theorem",
        f"{run.opening} + {sum(run.near.values())} = {run.cost}",
        f"Σξ = {run.total}, and OPT = {least_cost(run.instance)}",
    )


def test_the_numbers_of_the_ties():
    run = run_of("ties")
    prices = run.prices_at(step_of("ties"))
    assert run.paid("A", prices) == run.paid("B", prices) == run.sites["A"] == run.sites["B"]
    assert run.w("A", "c1") == run.w("B", "c1") and run.is_metric()
    says(
        "ties",
        f"edges of weight {run.w('A', 'c1')} to A and to B, and both sites weigh {run.sites['A']}",
        f"full at time {run.t['A']}",
        f"At time {run.t['B']}, client c2 reaches B",
        f"c2 stops with the share {run.mu('B', 'c2')}",
    )
    run = run_of("equal")
    (time,) = {*run.t.values(), *run.xi.values(), run.w("B", "c2")}
    assert (list(run.t), run.open, run.is_metric()) == (["A", "B"], ["A"], True)
    says("equal", f"Three events fall at time {time}", f"ξ(c1) = t(B) = ξ(c2) = {time}")
    says("equal", "weigh {}, {} and {}".format(*run.hops("c2", "B", "c1", "A")))


def test_the_numbers_of_the_lower_bound():
    run = run_of("3")
    says(
        "feasible",
        f"shares {run.mu('B', 'c2')} from c2 and {run.mu('B', 'c3')} from c3",
        f"its weight {run.sites['B']}",
        f"the sum stays {run.paid('B')}",
    )
    best = {j: min(own, key=own.get) for j, own in run.edges.items()}
    edges, sites = sum(run.w(i, j) for j, i in best.items()), sum(run.sites.values())
    a, b, c = (sum(run.mu(i, j) for j in best if best[j] == i) for i in "ABC")
    says(
        "3",
        f"These edges weigh {edges}",
        f"{a} at A, {b} at B and {c} at C, and the three sites weigh {sites}",
        f"{run.total} ≤ {edges} + {a + b + c} ≤ {edges} + {sites} = {least_cost(run.instance)}",
    )


def test_the_numbers_of_the_factor():
    run = run_of("paid")
    xi, near = run.xi, run.near
    says("paid", "The clients in D are {}, {} and {}".format(*run.direct))
    says("paid", *(f"{xi[j]} = {near[j]} + {xi[j] - near[j]}" for j in run.direct))
    says("paid", f"{run.mu('A', 'c1')} + {run.mu('A', 'c2')} pay for A")
    says("paid", f"share {run.sites['C']} pays for C", f"C with the share {run.mu('C', 'c5')}")
    says("times", f"c2 stopped at time {xi['c2']}", f"open at time {run.t['B']}")
    says("times", f"it at time {xi['c4']}", f"{xi['c2']} ≤ {run.t['B']} ≤ {xi['c4']}")
    says("exercises", f"t(B) = ξ(c3) = {run.t['B']}", f"= {xi['c3']}", f"ξ(c4) = {xi['c4']}")
    inside, outside = (sum(xi[j] for j in part) for part in (run.direct, run.others))
    edges = [near[j] for j in run.others]
    says(
        "sum",
        f"add up to {inside}, which pays {run.opening} for the sites and {inside - run.opening}",
        "The other clients are {}, {} and {}".format(*run.others),
        f"{plus(edges)} = {sum(edges)}, and their prices add up to {outside}",
        f"{inside} + {sum(edges)} = {run.cost}",
        f"{inside} + 3·{outside} = {inside + 3 * outside}",
    )
    run = run_of("5")
    assert (run.open, run.witness["c3"]) == (["A"], "B")
    says(
        "5",
        f"ξ(c2) = {show(run.xi['c2'])} and ξ(c3) = {show(run.xi['c3'])}",
        f"{run.near['c3']} ≤ {plus(run.hops('c3', 'B', 'c2', 'A'))} ≤ 3·{show(run.xi['c3'])}",
    )
    edges, total = sum(run.near.values()), show(run.total)
    says("stronger", f"weighs {run.opening}, the edges weigh {edges}, and Σξ = {total}")
    says("stronger", f"3·{run.opening} + {edges} ≤ 3·{total}")


def test_the_numbers_of_the_penalties():
    run = run_of("7")
    penalty, edges = run.penalty["c3"], run.near["c1"] + run.near["c2"]
    assert run.xi["c3"] == penalty and run.xi["c1"] == run.xi["c2"]
    says("7", f"its penalty {penalty}. Its edge to A weighs {run.near['c3']}")
    says("7", f"{run.opening} + {edges} + {penalty} = {run.cost}")
    says("penalty-bound", f"price {show(run.xi['c1'])} each", f"its penalty {penalty}")
    says("penalty-bound", f"Σξ = {run.total}", f"solution costs {run.cost}")
    run = run_of("penalty-factor")
    assert (run.direct, run.witness) == (["c1", "c2"], {"c1": "A", "c3": "B"})
    says(
        "penalty-factor",
        f"c2 stopped at its penalty {run.xi['c2']}",
        f"takes its edge of weight {run.near['c2']}",
        f"c3 has the price {run.xi['c3']}",
        f"penalty {run.penalty['c3']}, which is less than its edge of weight {run.near['c3']}",
        f"c4 pays its penalty {run.xi['c4']}",
    )


def test_the_numbers_of_the_instances_that_are_not_metric():
    run = run_of("heavy-edge")
    hops = run.hops("c2", "B", "c1", "A")
    assert run.cost_with("B") == least_cost(run.instance)
    says(
        "heavy-edge",
        f"c2 has the price {run.xi['c2']}",
        f"{plus(hops)} = {sum(hops)}, but the edge A–c2 weighs {run.near['c2']}",
        f"costs {run.cost}. Opening only B costs {run.cost_with('B')}",
    )
    run = run_of("8")
    shares, edge = [run.mu(i, "c1") for i in "AB"], run.near["c1"]
    assert (run.open, run.rescued) == (["A"], ["B"])
    says(
        "8",
        "c1 pays {} into A and {} into B".format(*shares),
        f"price {run.xi['c1']} of c1 has to pay for its edge of weight {edge}",
        f"which is {edge + sum(shares)} in all",
        f"costs {run.cost}, and Σξ = {run.total}",
    )
    run = run_of("set-cover")
    for i in run.sites:
        says("set-cover", f"{i} = {{{','.join(j for j in run.clients if run.w(i, j) == 0)}}}")
    says("set-cover", f"{run.sites['A']} + {run.sites['C']} = {least_cost(run.instance)}")


def test_lemma_1_rounding_up_keeps_the_triangle_inequality():
    broken_by_nearest = 0
    for instance in finite_facilities("in the plane", 150):
        at = {node.id: (node.x, node.y) for node in instance.nodes}
        sites, edges = costs_of(instance)
        length = {(i, j): math.dist(at[i], at[j]) for i in sites for j in edges}
        assert all(edges[j][i] == math.ceil(d) for (i, j), d in length.items())
        for (i, j), (h, k) in product(length, repeat=2):
            direct, *hops = length[h, j], length[i, j], length[i, k], length[h, k]
            assert edges[j][h] <= edges[j][i] + edges[k][i] + edges[k][h]
            broken_by_nearest += round(direct) > sum(map(round, hops))
    assert broken_by_nearest


def test_lemmas_2_3_and_8_the_prices_are_feasible_and_a_lower_bound():
    waited = 0
    for run in any_runs():
        for number, step in enumerate(run.trace.steps):
            if step.phase == "Rising":
                prices = run.prices_at(number)
                assert all(run.paid(i, prices) <= weight for i, weight in run.sites.items())
                waited += any(
                    0 < run.sites[i] == run.paid(i, prices) and step.time < time
                    for i, time in run.t.items()
                )
        shares = {(i, at): run.mu(i, j) for i in run.sites for at, j in enumerate(run.clients)}
        assert run.trace.result.dual.mu == {pair: mu for pair, mu in shares.items() if mu}
        for j, price in run.xi.items():
            assert price <= run.penalty[j] if j in run.witness else price == run.penalty[j]
        assert run.total <= least_cost(run.instance)
    assert waited


def test_lemma_4_the_clients_in_d_pay_for_the_open_sites():
    conflicts = 0
    for run in any_runs():
        for j in run.direct:
            (i,) = (i for i in run.open if run.mu(i, j))
            assert run.near[j] == run.w(i, j) < run.penalty[j]
        edges, prices = (sum(each[j] for j in run.direct) for each in (run.near, run.xi))
        assert run.opening + edges == prices
        conflicts += len(run.open) < len(run.t)
    assert conflicts > 20


def test_lemma_5_a_client_that_paid_into_a_witness_stopped_no_later():
    seen = Counter()
    for run in any_runs():
        for (j, i), k in product(run.witness.items(), run.clients):
            if run.mu(i, k):
                assert run.xi[k] <= run.t[i] <= run.xi[j]
                seen[run.xi[k] < run.t[i], run.t[i] < run.xi[j]] += j != k
                seen["k stopped at its penalty"] += k not in run.witness
    assert len(+seen) == 5


def test_lemma_6_an_open_site_is_at_most_three_hops_away():
    seen = Counter()
    for run in metric_runs():
        assert run.is_metric() and not run.rescued
        for j, i in run.witness.items():
            assert run.w(i, j) <= run.xi[j] and run.near[j] <= 3 * run.xi[j]
            pairs = product(run.clients, run.open) if i not in run.open else ()
            ways = [(k, h) for k, h in pairs if run.mu(i, k) and run.mu(h, k)]
            assert i in run.open or ways
            for k, h in ways:
                assert max(run.hops(j, i, k, h)) <= run.xi[j]
                seen["tie" if run.xi[k] == run.xi[j] else "earlier"] += 1
                seen["k stopped at its penalty"] += k not in run.witness
    assert len(+seen) == 3


def test_the_theorems_and_the_corollary():
    seen = Counter()
    for run in metric_runs():
        pays = {j: min(run.near[j], run.penalty[j]) for j in run.clients}
        assert run.cost == run.opening + sum(pays.values())
        assert all(pays[j] <= (3 if j in run.witness else 1) * run.xi[j] for j in run.others)
        assert 3 * run.opening + sum(pays.values()) <= 3 * run.total
        seen.update((j in run.direct, j in run.witness) for j in run.clients)
        seen["above the prices"] += run.cost > run.total
    assert len(+seen) == 5


def test_lemma_7_the_ratio_comes_close_to_3():
    def family(count, length):
        edges = {(i, f"c{at}"): length for i in "AB" for at in range(1, count + 1)}
        edges |= {("A", f"c{at}"): 3 * length for at in range(2, count + 1)}
        return located({"A": 1, "B": count + 1}, edges)

    for count, length in product((2, 3, 7), (2, 3, 7)):
        run = Run(family(count, length))
        assert run.is_metric() and run.t["A"] == length + 1 < run.t["B"] <= length + 2
        assert run.cost == 1 + length + 3 * length * (count - 1)
        assert run.cost_with("B") == count + 1 + count * length
    large = family(100, 100)
    says("family", f"For n = 100 it is {float(cover.solve(large).cost / least_cost(large)):.2f}")
    run = run_of("family")
    best = least_cost(run.instance)
    assert (run.sites, run.edges) == costs_of(family(6, 30))
    says("6", f"7 + 6·30 = {best}")
    says("family", f"1 + 30 + 5·90 = {run.cost}", f"{float(Fraction(run.cost, best)):.2f} times")


def test_lemma_9_set_cover_is_a_special_case():
    proper = 0
    for seed in range(200):
        rng = random.Random(seed)
        sets = {name: rng.sample(range(6), rng.randint(1, 3)) for name in "ABCD"}
        weights, elements = {name: rng.randint(1, 9) for name in sets}, set().union(*sets.values())
        covers = (c for c in subsets(list(sets)) if set().union(*map(sets.get, c)) == elements)
        best = min(sum(map(weights.get, chosen)) for chosen in covers)
        edges = {(name, element): 0 for name in sets for element in sets[name]}
        instance = located(weights, edges)
        result = cover.solve(instance)
        assert result.lower_bound <= least_cost(instance) == best <= result.cost
        opened = [name for name in sets if name in result.nodes]
        assert set().union(*map(sets.get, opened)) == elements
        assert result.cost == sum(map(weights.get, opened))
        proper += best < sum(weights.values())
    assert proper > 100
