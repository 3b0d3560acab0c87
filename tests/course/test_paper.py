"""The lessons on Fukunaga's multicut and on its printed text: their numbers and their lemmas."""

import random
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, pairwise

import networkx as nx
import pytest

import cover
from cover import Demand, Edge, Instance, Node
from cover.algorithms.multicut_paper import events
from cover.algorithms.multicut_paper.deletion import deletion_phase
from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.algorithms.multicut_paper.increase import increase_phase
from cover.algorithms.multicut_paper.worksheet import WORKSHEET
from cover.algorithms.two_pass.worksheet import WORKSHEET as TWO_PASS_SHEET
from cover.model.rooted_graph import RootedGraph
from cover.sources.gaps import DRAWN_CHAINS, Chains
from tests.course.pages import assert_says, page_of, run_on, summed
from tests.support import INF, brute_force, cost_of, finite_runs, subsets


class Shown:
    """A page and its run, whose numbers are looked up by the names that the page uses."""

    def __init__(self, name, lesson="paper"):
        self.page = page_of(lesson, name)
        self.instance, self.step = self.page.snapshot.instance, self.page.snapshot.step
        self.run = run_on(self.page)

    def says(self, *phrases):
        assert_says(self.page, *phrases)

    def state(self, later):
        return self.run.state_at(self.step + later)

    def event(self, later=0):
        return self.run.steps[self.step + later].event

    def cost(self, later=0):
        return self.run.steps[self.step + later].cost

    def demand(self, name):
        return self.instance.demand_names.index(name)

    def place(self, name):
        if "–" in name:
            return "nu", self.instance.edge_names.index(name)
        return "mu", self.instance.names.index(name)

    def xi(self, demand, later=0):
        return self.state(later).get(("xi", self.demand(demand)), 0)

    def share(self, place, demand, later=0):
        return self.state(later).get((*self.place(place), self.demand(demand)), 0)

    def weight(self, name):
        kind, at = self.place(name)
        return (self.instance.edges if kind == "nu" else self.instance.nodes)[at].weight

    def room(self, name):
        paid = (self.share(name, demand) for demand in self.instance.demand_names)
        return self.weight(name) - sum(paid)

    def paid(self, places, demand, later=0):
        return summed(self.share(place, demand, later) for place in places.split())

    def weights(self, places):
        return summed(map(self.weight, places.split()))

    def cost_of(self, edges):
        return cost_of(self.instance, [tuple(edge.split("–")) for edge in edges.split()])

    def names(self, edges):
        return [self.instance.edge_names[edge] for edge in edges]

    def events(self, kind):
        return [event for event in self.run.events if isinstance(event, kind)]


def printed(name):
    return Shown(name, "printed-proof")


def test_the_numbers_of_one_rising_price():
    s = Shown("problem")
    s.says(f"costs {s.weights('a–c a c')}")
    s = Shown("1")
    a, b, edge = (s.share(place, "c–d", 2) for place in ("a", "b", "a–b"))
    s.says(f"price is {s.xi('c–d', 2)} and the ends hold {a} and {b}, then the edge holds {edge}")
    s = Shown("2")
    assert (s.room("a–c"), s.event(1).direction.free_nodes) == (0, [s.place("a")[1]])
    s.says(f"At the price {s.xi('c–d')}, the edge a–c", f"full, at the price {s.xi('c–d', 1)}")
    s = Shown("3")
    for later in range(3):
        shares = (s.share(place, "c–d", later) for place in ("a", "b", "a–b"))
        s.says("|".join(map(str, (s.step + later, s.xi("c–d", later), *shares))))
    s.says(f"hold {s.paid('a b', 'c–d', 2)}, which is more than the price {s.xi('c–d', 2)}")
    s.says(f"The price reaches {s.xi('c–d', 3)}")
    s = Shown("feasible")
    for edge in s.instance.edge_names:
        s.says(f"{edge} collects {s.paid(' '.join([edge, *edge.split('–')]), 'c–d')}")
    s.says(f"The price is {s.xi('c–d')}", f"costs at least {s.run.result.lower_bound}")


def test_the_numbers_of_the_witnesses():
    s = Shown("4")
    first, second = s.names(s.event().candidates)
    s.says(f"stuck at {s.xi('d–e')}. Both {first} and {second} are bottlenecks")
    s.says(f"the witness is {s.names([s.event().edge])[0]}")
    assert s.event(1) == events.Skipped(s.demand("d–g"), s.event().edge)
    s = Shown("witnesses")
    for event in s.events(events.Witnessed):
        demand = s.instance.demand_names[event.demand]
        s.says(f"{demand}|{s.xi(demand)}|its own, {s.names([event.edge])[0]}")
    s.says(f"d–g|{s.xi('d–g')}|b–d")


def test_the_numbers_of_relaxing():
    s = Shown("5")
    d, b, a, c = (s.share(node, "d–c") for node in "dbac")
    s.says(f"price {s.xi('d–c')}. Its shares are {d} at d, {b} at b, {a} at a and {c} at c")
    s.says(f"collects {s.paid('a b', 'd–c')}, so it is slack, with {a + b - s.xi('d–c')} to spare")
    s.says(f"collects {s.paid('b d', 'd–c')}, so it is tight", f"rises to {s.xi('d–a', 1)}")
    s.says(f"moves {s.share('d', 'd–c', 1) - d} from b to d")
    s = Shown("pinned")
    s.says(f"collects {s.paid('a b', 'd–c')}", f"stuck at {s.xi('d–a')}")
    s = Shown("full")
    s.says(f"gained {s.share('b', 'd–a')} and d–c has lost {b - s.share('b', 'd–c')}")
    s.says(f"held {b} + {d}, and now hold {s.share('b', 'd–c')} + {s.share('d', 'd–c')}")
    s = Shown("6")
    s.says(f"a–b is {s.xi('a–b')}", f"a share of {s.share('b', 'c–e')} at b")
    s.says(f"node has room for {s.room('c')}", f"itself, and has room for {s.room('b–d')}")
    s.says(f"least of these numbers is {s.event(1).length}", f"rises to {s.xi('a–b', 1)}")
    s = Shown("7")
    s.says(f"g, which has room for {s.room('g')}", f"at the price {s.xi('a–g', 1)}")
    links = [(r.node, r.donor, r.onto_nodes) for r in s.event(1).direction.releases]
    b, d, g = (s.place(node)[1] for node in "bdg")
    assert links == [(b, s.demand("c–g"), [d]), (d, s.demand("f–g"), [g])]


def test_the_numbers_of_companions_and_of_deleting():
    s = Shown("8")
    share, price = s.share("b", "b–f"), s.xi("b–f")
    s.says(f"a share of {share} at b", f"That price is {price}", f"makes {share + price}")
    s.says(f"{s.names([s.event(1).edge])[0]} joins F as a companion")
    s = Shown("bought")
    s.says(f"only the edge {s.names([s.event().keeper])[0]}")
    s = Shown("9")
    s.says(f"price {s.xi('c–f')} and the witness d–f", f"price {s.xi('a–d')} and the witness b–d")
    s.says(f"they cost {s.cost()}", f"costs {s.weights('b–d b d')}")
    assert s.cost(2) == s.run.result.lower_bound == s.cost_of("b–d")
    s = Shown("10")
    (kept,), (dropped,) = s.names(c.edge for c in s.event(1).added), s.names(s.event(1).removed)
    s.says(f"a share of {s.share('c', 'b–f')}", f"We keep {kept}, and drop {dropped}")
    s.says(f"costs {s.weights('a–c a c')}")
    s = Shown("11")
    s.says(f"cost {s.cost()} together", f"now costs {s.cost(1)}")
    s.says(*(f"{e} weighs {sum(map(s.weight, [e, *e.split('–')]))}" for e in ("a–b", "a–c")))
    s.says(f"Σξ = {summed(map(s.xi, ['d–c', 'd–a']))}")


def test_the_numbers_of_the_cost():
    s = Shown("12")
    result = s.run.result
    s.says(f"Σξ = {result.lower_bound} and a cut of cost {result.cost}")
    assert sum(len(event.direction.releases) for event in s.events(events.Moved)) == 1
    assert sum(len(event.added) for event in s.events(events.Reviewed)) == 1
    s = Shown("unproved")
    s.says(f"price is {s.xi('b–f')}", f"costs {s.cost()}, and 2Σξ = {2 * result.lower_bound}")
    s.says(f"kept edges are {' and '.join(map('–'.join, result.edges))}")
    assert Phases(s.instance).failed_conditions() == {2}
    s = Shown("aim")
    s.says(f"pays {s.paid('a–b a b', 'a–b')}", f"pays {s.paid('b–c b c', 'b–f')}")
    s.says(f"cost is {s.xi('a–b')} + {s.xi('b–f')} = {s.cost()}")
    assert Phases(s.instance).failed_conditions() == set()
    s = Shown("theorem")
    bound = s.run.result.lower_bound
    s.says(f"costs {s.cost()}, and Σξ = {float(bound)}, so the test is {s.cost()} ≤ {2 * bound}")
    s = Shown("penalty")
    s.says(f"stops at its penalty {s.xi('d–e', 2)}", f"At step {s.step + 8}, the witness rule")
    assert s.names([s.event(8).keeper]) == ["b–d"]


def test_the_columns_of_the_sheets():
    s = Shown("sheet")
    raising, deleting = WORKSHEET.tables(s.instance, s.run.steps)
    s.says(*(column.strip("[]") for column in (*raising.columns[1:], *deleting.columns[1:])))
    steps = cover.trace(s.instance, algorithm="two-pass").steps
    going_up = TWO_PASS_SHEET.tables(s.instance, steps)[0]
    demand, _, price, edges, _ = going_up.rows[0]
    s.says(f"Both {edges.replace(',', ' and')} stop the price of {demand} at {price}")
    s.says(f"Under {going_up.columns[3]}, write both", f"write only {raising.rows[0][4]}")


def test_the_numbers_of_the_dominating_sets_as_printed():
    for name, wrong, right in (
        ("case-a", "which makes {}", "three edges, and costs {}"),
        ("case-b", "node c, and costs {}", "edge a–b, and costs {}"),
        ("tie", "= {}, for a, c and c–e", "c–e, and costs {}"),
    ):
        s = printed(name)
        s.says(wrong.format(s.cost_of(" ".join(s.names(s.page.edges)))))
        s.says(right.format(s.run.result.cost))
    s = printed("1")
    s.says(f"c–d, and the amount is {s.run.state_at(2)['xi', s.place('c–d')[1]]}")
    s = printed("2")
    s.says(f"θ_1 = {s.cost_of('a–b')}", f"θ_2 = {s.weight('c–d') + s.weight('c') + s.weight('d')}")
    s.says(f"b–c, costs {s.cost_of('b–c')}")
    s = printed("3")
    penalty = s.instance.edges[s.place("c–e")[1]].penalty
    s.says(f"costs {s.weights('c–e c e')}", f"which is also {penalty}")


@pytest.mark.parametrize("name", ["4", "one-leg"])
def test_the_numbers_of_the_two_paths_with_a_gap(name):
    s = printed(name)
    found = cover.bounds(s.instance)
    assert {s.cost_of(way) for way in ("b–c", "c–d", "a–b d–e")} == {found.optimum.value}
    assert 2 * found.strong_lp.value == s.cost_of("a–b b–c c–d d–e")
    s.says(f"three ways costs {found.optimum.value}", f"his costs {found.strong_lp.value}")


def test_the_numbers_of_the_multicuts_as_printed():
    s = printed("5")
    s.says(f"has the price {s.xi('d–f')}", f"its ends hold {s.paid('b e', 'd–f')}")
    s.says(f"only bottleneck is {', '.join(s.names(s.event().candidates))}")
    s = printed("6")
    first, second, third, last = s.names(event.edge for event in s.events(events.Witnessed))
    s.says(f"are {first}, {second} and {third}", f"stays {s.xi('e–a', 2)}, but {last} becomes")
    s = printed("skip")
    run, swept = Phases(s.instance), []
    del run.witnesses[s.demand("e–a")]
    deletion_phase(run.dual, run.witnesses, swept.append)
    (reviewed,) = (event.cut for event in swept if isinstance(event, events.Swept))
    (extra,) = s.names(set(reviewed) - set(s.page.edges))
    s.says(f"also keeps the witness {extra}", f"The cut costs {s.run.result.cost}")
    s = printed("overshoot")
    bound, best = s.run.result.lower_bound, cover.solve(s.instance, algorithm="exact").cost
    assert {s.share(place, "b–e") for place in ("a", "b", "c", "d", "d–e")} == {1}
    assert (Phases(s.instance).failed_conditions(), s.cost_of("a–c e–g")) == ({3}, best)
    s.says(f"which is {s.xi('b–e')}", f"costs {s.cost(2)}, but 2Σξ = {2 * bound}")
    s.says(f"e–g, and costs {best}")
    s = printed("7")
    s.says(f"order {', '.join(s.names(event.edge for event in s.events(events.Witnessed)))}")
    s.says(f"cut of cost {s.cost()}", f"{s.cost(2)} ≤ 2Σξ = {2 * bound}")
    s.says("consists of {}, {} and {}".format(*s.names(s.events(events.Repaired)[0].cut)))
    s = printed("8")
    bound = sum(map(s.xi, s.instance.demand_names))
    s.says(f"Σξ = {bound}, so the test allows a cost of {2 * bound}", f"weighs {s.weight('b')}")
    s.says(f"cut of cost {s.cost(-1)}", f"also costs {s.cost()}")
    s.says(f"a–h and d–e, at the cost {s.run.result.cost}")
    assert set(s.run.result.edges) == {("a", "h"), ("d", "e")}


class Phases:
    """Both phases on one instance, with a copy of the dual after each move."""

    def __init__(self, instance):
        self.instance, self.tree = instance, GadgetTree(RootedGraph(instance))
        self.dual, self.reviews = DualState(self.tree), []
        self.duals = [self.copy_of_the_dual()]
        self.witnesses = increase_phase(self.dual, self.note)
        self.cut = deletion_phase(self.dual, self.witnesses, self.reviews.append)

    def note(self, event):
        if isinstance(event, events.Moved):
            self.duals.append(self.copy_of_the_dual())

    def copy_of_the_dual(self):
        """Return the prices, the shares at nodes, and each weight's room by the lesson's ν."""
        tree, xi, mu = self.tree, list(self.dual.xi), list(map(dict, self.dual.shares))
        rooms = {("node", v): w - sum(mu[v].values()) for v, w in enumerate(tree.node_weight)}
        rooms |= {("edge", e): w for e, w in enumerate(tree.edge_weight)}
        for j, path in enumerate(tree.path_edges):
            for e in path if xi[j] else ():
                rooms["edge", e] -= max(0, xi[j] - sum(mu[v].get(j, 0) for v in tree.ends(e)))
        return xi, mu, rooms

    def failed_conditions(self):
        """Return the numbers of the conditions of Lemma 6 that the cut does not meet."""
        (xi, mu, rooms), tree, failed = self.duals[-1], self.tree, set()
        bought = {v for e in self.cut for v in tree.ends(e)}
        if any(rooms["edge", e] for e in self.cut) or any(rooms["node", v] for v in bought):
            failed.add(1)
        for j in tree.order:
            own = [e for e in self.cut if e in tree.path_edges[j]]
            if any(sum(mu[v].get(j, 0) for v in tree.ends(e)) > xi[j] for e in own):
                failed.add(1)
            if xi[j] and any(len(set(leg) & set(own)) > 1 for leg in tree.legs(j)):
                failed.add(2)
            if any(j in mu[v] for v in bought - {v for e in own for v in tree.ends(e)}):
                failed.add(3)
        return failed


def plain_instance(seed):
    rng = random.Random(seed)
    size = rng.randint(7, 11)
    return Instance(
        [Node(v, rng.randint(1, 5) * rng.choice([1, 3])) for v in range(size)],
        [Edge(rng.randint(max(0, v - 3), v - 1), v, rng.randint(0, 1)) for v in range(1, size)],
        [Demand(*rng.sample(range(size), 2)) for _ in range(rng.randint(5, 12))],
        "multicut",
    )


@cache
def seeded():
    return [Phases(plain_instance(seed)) for seed in range(400)]


def test_lemmas_1_and_2_what_is_full_collects_no_more_and_the_dual_stays_feasible():
    moved_shares = 0
    for run in seeded():
        for (_, old_mu, old_rooms), (xi, mu, rooms) in pairwise(run.duals):
            assert all(rooms[place] >= 0 for place, room in old_rooms.items() if room == 0)
            assert min(*xi, *rooms.values(), *(s for at in mu for s in at.values())) >= 0
            assert all(xi[j] > 0 for at in mu for j in at)
            moved_shares += any(
                now.get(j, 0) < share for old, now in zip(old_mu, mu) for j, share in old.items()
            )
    assert moved_shares > 50
    assert all(sum(run.dual.xi) <= brute_force(run.instance) for run in seeded()[:5])


def test_lemmas_3_to_5_the_witnesses_and_the_kept_edges_are_cuts():
    seen = Counter()
    for run in seeded():
        tree = run.tree
        for turn, j in enumerate(tree.order):
            path, not_later = set(tree.path_edges[j]), tree.order[: turn + 1]
            assert any(run.witnesses.get(k) in path for k in not_later)
            for leg in (leg for k in not_later for leg in tree.legs(k)):
                assert all(q in path for q, p in combinations(leg, 2) if p in path)
            assert path & set(run.cut)
            seen["skipped"] += j not in run.witnesses
        seen["replaced"] += any(getattr(review, "removed", ()) for review in run.reviews)
    assert min(seen.values()) > 3


def test_the_share_rule_counts_as_bought_only_the_ends_of_kept_edges():
    seen = 0
    for run in seeded():
        kept = set()
        for review in (each for each in run.reviews if isinstance(each, events.Reviewed)):
            bought = {v for e in kept for v in run.tree.ends(e)}
            assert {taken.node for taken in review.added} <= bought
            seen += bool(review.added)
            kept |= {taken.edge for taken in review.added}
            kept = kept - set(review.removed) | {review.keeper}
    assert seen > 10


def test_lemma_6_the_three_conditions_bound_the_cost():
    seen = Counter()
    for run in seeded():
        tree, xi, cost = run.tree, run.dual.xi, run.tree.cost(run.cut)
        if run.failed_conditions():
            seen["failed"] += 1
        else:
            assert cost <= sum(xi[j] * sum(map(bool, tree.legs(j))) for j in tree.order)
            seen["spent twice"] += cost > sum(xi)
    assert min(seen.values()) > 10


def test_the_theorem_holds_on_each_of_its_three_ways():
    examples = map(cover.load, ["multicut-deletion-overshoots", "multicut-repair-fails"])
    routes = set()
    for instance in [*examples, *map(plain_instance, range(5))]:
        result = cover.solve(instance)
        assert cost_of(instance, result.edges) <= 2 * result.lower_bound
        assert result.lower_bound <= brute_force(instance)
        routes.add(result.route)
    assert len(routes) == 3


def test_no_share_at_a_node_helps_to_pay_a_penalty():
    reached = 0
    for instance, run in finite_runs("multicut", 200, Phases, largest=8):
        assert not any(run.dual.shares[len(instance.nodes) :])
        for j, demand in enumerate(instance.demands):
            assert run.dual.xi[j] <= demand.penalty
            reached += run.dual.xi[j] == demand.penalty and any(j in at for at in run.dual.shares)
    assert reached > 10


@pytest.mark.parametrize("m", [2, 3])
def test_the_gap_s_lemma_1_bounds_the_cost_of_a_branch(m):
    instance, least = Chains(1, m).instance(), {}
    for cut in subsets(instance.edges):
        if (cost := cost_of(instance, cut, demands_of(instance))) < INF:
            joined = {"r"}
            for edge in instance.edges:  # Each edge is listed after the edge above it.
                joined |= {edge.target} if edge.source in joined and edge not in cut else set()
            is_open = any(node.startswith("d") for node in joined)
            least[is_open] = min(cost, least.get(is_open, INF))
    assert least == {True: m - 1, False: 2 * m}


def demands_of(instance):
    return [(set(map(frozenset, pairwise(path))), INF) for path in paths_of(instance)]


@cache
def paths_of(instance):
    graph = cover.to_networkx(instance)
    return [nx.shortest_path(graph, s, t) for s, t, _ in instance.demands]


@pytest.mark.parametrize(("n", "m"), [(2, 2), (3, 2), (2, 3)])
def test_the_gap_s_lemmas_2_to_4_with_the_amounts_of_the_text(n, m):
    family, third, sixth = Chains(n, m), Fraction(1, 3), Fraction(1, 6)
    instance, x = family.instance(), family.fractions()
    amounts = {"e": {"bc": sixth, "cd": 0, "de": third}, "d": {"rb": third, "bc": 0, "cd": sixth}}
    assert_says(
        page_of("printed-proof", "fractions"),
        f"x = {x['x_v', 0]} on the root, and x = {x['x_v', 2]} on each c-node and its two edges",
        f"x = {x['x_v', 1]} on all other nodes and edges",
        "put {bc} on b1–c11, {cd} on c11–d11 and {de} on d11–e11".format(**amounts["e"]),
        "put {rb} on r–b1, {bc} on b1–c11 and {cd} on c11–d11".format(**amounts["d"]),
    )
    for path in paths_of(instance):
        needs = Counter()
        for at, (upper, lower, *_) in enumerate(instance.edges):
            if upper in path and lower in path:
                y = amounts[path[0][0]][upper[0] + lower[0]]
                assert y <= x["x_e", at]
                needs.update({upper: y, lower: y})
        assert needs.total() == 2  # Each amount counts at two nodes.
        assert all(need <= x["x_v", instance.position(v)] for v, need in needs.items())
    cost = sum(node.weight * x["x_v", at] for at, node in enumerate(instance.nodes))
    assert cost == Fraction(n * (5 * m + 2), 6)
    closing = [(f"c{i}{k}", f"d{i}{k}") for i in range(1, n) for k in range(1, m + 1)]
    plan = closing + [(f"d{n}{k}", f"e{n}{k}") for k in range(1, m)]
    best = cover.solve(instance, algorithm="exact").cost
    assert cost_of(instance, plan) == best == 2 * m * (n - 1) + m - 1


def test_the_numbers_of_the_gap():
    small, large = DRAWN_CHAINS, Chains(10, 10)
    cut, cheap = small.optimum, small.fractional_cost
    assert_says(
        page_of("printed-proof", "9"),
        f"n = {small.n} and m = {small.m}",
        f"its ratio is only {cut}/{cheap} = {float(cut / cheap)}",
        f"n = m = {large.n} does pass 2",
    )
    assert_says(page_of("printed-proof", "every-cut"), f"4 + 4 + 1 = {cut}")
    assert_says(
        page_of("printed-proof", "ratio"),
        f"each branch costs {cheap / small.n}, and the three branches cost {cheap}",
        f"costs at least {large.optimum}",
        f"of cost {large.fractional_cost}",
        f"> {int(100 * large.optimum / large.fractional_cost) / 100}",
    )
    s = printed("branch")
    assert s.instance.numbers() == Chains(1, 2).instance().numbers()
    s.says(f"only d11–e11 costs {s.cost_of('d11–e11')}", f"= {s.cost_of('d11–e11 r–b1')}")
    s.says(f"also costs {s.cost_of('c11–d11 c12–d12')}")
