"""The lessons on two-pass state the solver's rules, true lemmas, and the numbers of their runs."""

import random
from collections import Counter
from dataclasses import replace
from functools import cache

import cover
from cover import Demand, Edge, Instance, Node
from cover.algorithms.two_pass.events import Priced, Ruled, Weighed
from tests.course.pages import LESSONS, assert_says, page_of, summed
from tests.support import INF, subsets


class Run:
    """A run in the lessons' words. A node, an edge and a demand are each known by their name."""

    def __init__(self, instance):
        trace = cover.trace(instance, algorithm="two-pass")
        graph, nodes = trace.graph, instance.names
        edges, demands = instance.edge_names, instance.demand_names
        self.instance, self.nodes, self.cost = instance, nodes, trace.result.cost
        self.depth = dict(zip(nodes, graph.depth))
        self.above = {v: edges[e] for v, e in zip(nodes, graph.parent_edge) if self.depth[v]}
        self.lower = {edge: v for v, edge in self.above.items()}
        self.upper = {e: nodes[graph.parent[nodes.index(v)]] for e, v in self.lower.items()}
        self.w = {
            name: x.weight for name, x in zip([*nodes, *edges], instance.nodes + instance.edges)
        }
        self.penalty = dict(zip(demands, instance.penalties))
        self.legs, self.top = {}, {}
        for j, demand in zip(demands, instance.demands):
            one, other = (self.way_up(end) for end in demand[:2])
            legs = [e for e in one if e not in other], [e for e in other if e not in one]
            self.legs[j] = [leg[::-1] for leg in legs if leg]
            self.top[j] = self.upper[self.legs[j][0][0]]
        self.path = {j: [edge for leg in legs for edge in leg] for j, legs in self.legs.items()}
        self.xi, self.share = dict.fromkeys(demands, 0), Counter()
        for (kind, *at), _, value in (change for step in trace.steps for change in step.changes):
            if kind == "xi":
                self.xi[demands[at[0]]] = value
            elif kind in ("mu", "nu"):
                self.share[(nodes if kind == "mu" else edges)[at[0]], demands[at[1]]] = value
        self.total = sum(self.xi.values())
        # The rooms on each demand's path just before it pays, with the demands in their order.
        self.before = {
            demands[event.demand]: {edges[t.edge]: t.edge_room for t in event.tolls}
            | {nodes[t.upper]: t.node_room for t in event.tolls}
            for event in trace.events
            if isinstance(event, Priced)
        }
        self.cut = {edges[e.edge] for e in trace.events if isinstance(e, Ruled) and e.is_cut}
        self.pruning = [
            (edges[e.edge], e.saving, e.dropped) for e in trace.events if isinstance(e, Weighed)
        ]

    def way_up(self, v):
        return [self.above[v], *self.way_up(self.upper[self.above[v]])] if self.depth[v] else []

    def r(self, u, cut):
        return (
            self.r(self.upper[self.above[u]], cut) if self.above.get(u) not in {None, *cut} else u
        )

    def paid(self, place):
        return sum(self.share[place, j] for j in self.xi)

    def a(self, v):
        return sum(self.share[v, j] for j in self.xi if self.top[j] == v)

    def after(self, j, place):
        return self.before[j][place] - self.share[place, j]

    def offer(self, j, edge):
        return self.before[j][edge] + self.before[j][self.upper[edge]]

    def bottlenecks(self, j):
        return [e for e in self.path[j] if self.after(j, e) == self.after(j, self.upper[e]) == 0]

    def groups(self, cut):
        """The weight of each group, under the name of its edge or of its single node."""
        singles = {self.upper[e] for e in cut} - {self.lower[e] for e in cut}
        return {u: self.w[u] for u in singles} | {e: self.w[e] + self.w[self.lower[e]] for e in cut}

    def weight(self, cut):
        bought = {end[edge] for edge in cut for end in (self.upper, self.lower)}
        return sum(self.w[place] for place in {*cut, *bought})

    def cost_of(self, cut):
        return self.weight(cut) + sum(p for j, p in self.penalty.items() if not self.firsts(j, cut))

    def firsts(self, j, cut):
        return [on[0] for leg in self.legs[j] if (on := [edge for edge in leg if edge in cut])]

    def counted(self, j):
        """The demand's positive counted shares, by their places."""
        places = [*self.groups(self.cut), *({self.lower[e] for e in self.cut} & {self.top[j]})]
        return {place: self.share[place, j] for place in places if self.share[place, j]}

    def spent(self, j):
        return sum(self.counted(j).values())


def seeded_instance(seed):
    """A small tree with many ties and zeros. Each odd seed has penalties."""
    rng = random.Random(seed)
    names, most = "abcdefgh"[: rng.randint(3, 8)], rng.choice([2, 4, 9])
    pairs = [(u, v) for u in names for v in names if u < v]
    return Instance(
        [Node(v, rng.randint(0, most)) for v in names],
        [
            Edge(rng.choice(names[max(0, at - 3) : at]), v, rng.randint(0, most))
            for at, v in enumerate(names[1:], 1)
        ],
        [
            Demand(*pair, rng.choice([INF, rng.randint(0, 2 * most)]) if seed % 2 else INF)
            for pair in rng.sample(pairs, rng.randint(2, len(names)))
        ],
        "multicut",
    )


@cache
def seeded_runs():
    return [Run(seeded_instance(seed)) for seed in range(500)]


def seeded_demands():
    return [(run, j) for run in seeded_runs() for j in run.xi]


def by_the_five_rules(run):
    """Return the prices, shares, cut and pruning that the rules give for the run's tree."""
    room, rooms_after_turn, xi, share = {v: run.w[v] for v in run.nodes}, {}, {}, Counter()
    for t in sorted(run.nodes, key=lambda v: -run.depth[v]):
        for j, path in ((j, path) for j, path in run.path.items() if run.top[j] == t):
            xi[j] = min(run.penalty[j], *(room[e] + room[run.upper[e]] for e in path))
            mu = Counter()
            for e in path:
                mu[run.upper[e]] = max(mu[run.upper[e]], xi[j] - room[e])
            for place, amount in (dict(mu) | {e: xi[j] - mu[run.upper[e]] for e in path}).items():
                share[place, j] = amount
                room[place] -= amount
        if t in run.above:
            room[run.above[t]] = run.w[run.above[t]] + room[t]
        rooms_after_turn[t] = dict(room)
    cut = set()
    for e in sorted(set().union(*run.path.values()), key=lambda e: run.depth[run.upper[e]]):
        u = run.upper[e]
        at_deadline = rooms_after_turn[run.r(u, cut)]
        if at_deadline[e] == 0 and (run.above.get(u) in cut or at_deadline[u] == 0):
            cut.add(e)
    kept, pruning = set(cut), []

    def saving(e):
        return run.weight(kept) - run.weight(kept - {e})

    for e in sorted(cut, key=lambda e: (-saving(e), run.nodes.index(run.lower[e]))):
        owed = sum(run.penalty[j] for j, path in run.path.items() if kept & {*path} == {e})
        pruning.append((e, saving(e), saving(e) >= owed))
        if saving(e) >= owed:
            kept.remove(e)
    return xi, +share, cut, pruning


def test_the_five_rules_are_the_solver():
    for run in seeded_runs():
        assert by_the_five_rules(run) == (run.xi, +run.share, run.cut, run.pruning)
    assert any(dropped for run in seeded_runs() for *_, dropped in run.pruning)


def assert_feasible(run, xi, share):
    def paid(place, demands):
        return sum(share[place, j] for j in demands)

    assert min([*xi.values(), *share.values()]) >= 0
    for j, path in run.path.items():
        assert xi[j] <= min(run.penalty[j], *(share[e, j] + share[run.upper[e], j] for e in path))
    assert all(paid(v, xi) <= run.w[v] for v in run.nodes)
    for e, v in run.lower.items():
        assert paid(e, xi) + paid(v, [j for j in xi if run.top[j] == v]) <= run.w[e] + run.w[v]


def test_a_solution_of_the_strong_dual_maps_into_the_dual_of_two_pass():
    copied = 0
    for run in seeded_runs()[:200]:
        dual = cover.solve(run.instance, algorithm="paper").dual
        if dual.kind != "strong":
            continue
        demands = list(run.xi)
        xi = dict(zip(demands, dual.xi))
        share = Counter({(v, demands[j]): amount for (v, j), amount in dual.mu.items()})
        for j, e in ((j, e) for j, path in run.path.items() for e in path):
            below = share[run.lower[e], j]
            share[e, j] = max(0, xi[j] - share[run.upper[e], j] - below) + below
            copied += below > 0
        assert_feasible(run, xi, share)
    assert copied > 50


def test_lemma_1_the_dual_stays_feasible():
    for run, j in seeded_demands():
        assert all(run.after(j, place) >= 0 for place in run.before[j])
        assert {run.share[e, j] + run.share[run.upper[e], j] for e in run.path[j]} == {run.xi[j]}
    for run in seeded_runs():
        assert_feasible(run, run.xi, run.share)
    assert any(run.paid(e) > run.w[e] for run in seeded_runs() for e in run.lower)


def test_lemma_2_no_group_of_any_solution_is_charged_more_than_its_weight():
    charged_lower_ends = 0
    for run in seeded_runs()[:80]:
        for cut in subsets(run.lower):
            groups, charges = run.groups(cut), Counter()
            chosen = [(j, e) for j in run.xi for e in run.firsts(j, cut)[-1:]]
            for j, e in chosen:
                u = run.upper[e]
                charges[e] += run.share[e, j]
                charges[u if u in groups else run.above[u]] += run.share[u, j]
                charged_lower_ends += u not in groups and run.share[u, j] > 0
            assert all(charges[group] <= groups[group] for group in charges)
            assert sum(groups.values()) == run.weight(cut)
            assert run.total <= run.cost_of(cut)
    assert charged_lower_ends


def test_lemma_3_what_a_payment_fills():
    left_with_room = 0
    for run, j in seeded_demands():
        assert run.bottlenecks(j) or run.xi[j] == run.penalty[j]
        for u in (u for u in run.nodes if run.share[u, j]):
            below = sorted((e for e in run.path[j] if run.upper[e] == u), key=run.before[j].get)
            assert run.after(j, below[0]) == 0
            left_with_room += run.after(j, below[-1]) > 0
    assert left_with_room


def test_lemma_4_a_demand_below_its_penalty_is_cut():
    cases = set()
    for run, j in seeded_demands():
        assert run.firsts(j, run.cut) or run.xi[j] == run.penalty[j]
        for e in run.bottlenecks(j):
            r = run.r(run.upper[e], run.cut)
            is_below = run.depth[r] > run.depth[run.top[j]]
            assert (run.above[r] if is_below else e) in run.cut & {*run.path[j]}
            cases.add((is_below, e in run.cut))
    assert {(True, False), (False, True)} <= cases


def test_lemma_5_the_cost_is_the_sum_of_the_counted_shares():
    for run in seeded_runs():
        for group, weight in run.groups(run.cut).items():
            assert weight == run.paid(group) + (run.a(run.lower[group]) if group in run.cut else 0)
        assert run.weight(run.cut) == sum(map(run.spent, run.xi))
    assert any(run.a(run.lower[e]) for run in seeded_runs() for e in run.cut)


def test_lemmas_6_and_7_a_counted_share_is_in_time_and_at_a_first_edge():
    kinds = set()
    for run, j in seeded_demands():
        for place in run.counted(j):
            u = run.upper.get(place, place)
            assert run.depth[run.top[j]] >= run.depth[run.r(u, run.cut)]
            assert not run.cut & {*run.way_up(u)} & {*run.path[j]}
            assert u in {run.upper[e] for e in run.cut & {*run.path[j]}}
            kinds.add((place in run.cut, place in run.groups(run.cut)))
    assert len(kinds) == 3


def test_lemma_8_a_price_is_spent_at_most_once_for_each_first_edge():
    cases = set()
    for run, j in seeded_demands():
        firsts, mu = run.firsts(j, run.cut), run.counted(j).get(run.top[j])
        assert run.spent(j) <= len(firsts) * run.xi[j]
        if mu and len(run.legs[j]) == 2:
            one, other = sorted((leg[0] for leg in run.legs[j]), key=run.before[j].get)
            assert one in run.cut
            assert other not in run.cut or run.spent(j) == 2 * run.xi[j] - mu
            cases.add((other in run.cut, len(firsts)))
    assert cases == {(True, 2), (False, 2), (False, 1)}


def test_the_theorem_with_and_without_penalties():
    for run in seeded_runs():
        assert run.total <= run.cost <= run.cost_of(run.cut) <= 2 * run.total
        assert run.cost == run.total or any(len(legs) == 2 for legs in run.legs.values())
    assert any(run.cost_of(run.cut) > run.weight(run.cut) > run.total for run in seeded_runs())


def opened_page(lesson, name):
    """Return the page's run, and a function that asserts that the page has some phrases."""
    page = page_of(lesson, name)
    return Run(page.snapshot.instance), lambda *phrases: assert_says(page, *phrases)


def test_the_numbers_of_going_up():
    run, says = opened_page("two-pass", "goal")
    says(f"would cost {summed([run.w['b–c'], run.w['b'], run.w['c']])}")
    assert [j for j in run.xi if not run.firsts(j, {"b–c"})] == ["d–g"]

    run, says = opened_page("two-pass", "1")
    room, mu = run.before["a–c"], run.share["a", "a–c"]
    says(
        f"a–b could collect {summed([room['a–b'], room['a']])}",
        f"b–c could collect {summed([room['b–c'], room['b']])}",
        f"price of a–c is {run.total}",
        f"takes {run.paid('a–b')} and lacks {mu}, so the demand pays {mu} into a",
        f"{mu}/{run.w['a']} at a means that {mu} of the weight {run.w['a']}",
        f"the bottleneck {run.bottlenecks('a–c')[0]}",
    )

    run, says = opened_page("two-pass", "2")
    says(f"starts with the room {run.w['a–c']} + {run.w['c']} = {run.before['c–d']['a–c']}")

    run, says = opened_page("two-pass", "3")
    room, mu = run.before["c–d"], run.paid("a")
    sums = ", ".join(f"{room[e]} + {room[run.upper[e]]}" for e in ("a–c", "a–b", "b–d"))
    says(
        f"min({sums}) = {run.total}",
        f"a–c had the room {room['a–c']}, so it lacks {mu}",
        f"a–b had the room {room['a–b']}",
        f"a takes {mu}, and each of these two edges takes {run.total} - {mu} = {run.paid('a–c')}",
        f"takes only {run.paid('a–b')}, although it had room for {run.total}",
        f"b–d takes {run.paid('b–d')}, and its upper end b takes {run.paid('b')}",
        f"{run.paid('a–c')}/({run.w['a–c']}+{run.w['c']}) on a–c",
    )


def test_the_numbers_of_going_down_and_pruning():
    run, says = opened_page("two-pass", "4")
    says(f"a still has the room {run.w['a'] - run.paid('a')}", f"r(b) = {run.r('b', run.cut)}")
    assert run.cut == {"b–c", "c–g"}

    run, says = opened_page("two-pass", "below")
    says(
        f"r(c) = {run.r('c', run.cut)}",
        f"{run.bottlenecks('e–f')[0]} became full only in the later turn of {run.top['e–f']}",
        f"{run.bottlenecks('d–g')[0]} became full in the turn of {run.top['d–g']}",
    )

    run, says = opened_page("two-pass", "5")
    (_, first, is_first_dropped), (_, second, is_second_dropped) = run.pruning
    assert (is_first_dropped, is_second_dropped) == (False, True)
    says(
        f"cut {' and '.join(sorted(run.cut))}, at the cost {run.weight(run.cut)}",
        f"a–b has the saving {run.w['a–b']} + {run.w['b']} = {first}",
        f"a–e has the saving {run.w['a–e']} + {run.w['e']} = {second}",
        f"{run.weight(run.cut)} - {second} = {run.cost}",
    )


def test_the_numbers_of_the_duals():
    run, says = opened_page("two-pass", "dual")
    for e, v in (("b–c", "c"), ("a–b", "b")):
        says(
            f"A({v}) = {run.a(v)}. The edge {e} collected {run.paid(e)}",
            f"(T3) reads {run.paid(e)} + {run.a(v)} ≤ {run.w[e]} + {run.w[v]}",
        )
    says(f"b collected {run.paid('b')}, so (T2) reads {run.paid('b')} ≤ {run.w['b']}")

    run, says = opened_page("two-pass", "stronger")
    strong = cover.solve(run.instance, algorithm="paper").dual
    assert +run.share == {("b", "a–c"): run.total, ("a–b", "a–c"): run.total}
    says(f"price {strong.xi[0]} with a single share of {strong.mu['b', 0]} at b")
    says(f"hold {run.total} each")


def test_the_numbers_of_lemmas_1_to_4():
    run, says = opened_page("proof", "plan")
    assert set(run.top.values()) == {"a"}
    says(
        "b–e gets the price {}, a–d gets {}, and a–b gets {}".format(*run.xi.values()),
        f"Σξ = {run.total}",
        f"cuts {' and '.join(sorted(run.cut))}, at the cost {run.weight(run.cut)}",
    )

    run, says = opened_page("proof", "feasible")
    room, mu = run.before["a–d"], run.share["a", "a–d"]
    says(
        f"its price {run.xi['a–d']}. The edge a–c had the room {room['a–c']}, so it lacked {mu}",
        f"paid {mu} into a, which had the room {room['a']}, and {run.share['a–c', 'a–d']} into",
    )

    run, says = opened_page("proof", "groups")
    groups = run.groups(run.cut)
    says(
        f"a–b and b weighs {summed([run.w['a–b'], run.w['b']])}",
        f"d–e and e weighs {summed([run.w['d–e'], run.w['e']])}",
        f"a, of weight {groups['a']}, and d, of weight {groups['d']}",
        f"the cost is {summed(map(groups.get, ('a–b', 'd–e', 'a', 'd')))}",
    )
    assert (run.firsts("a–e", run.cut), run.firsts("c–e", run.cut)) == (["a–b"], ["d–e"])

    run, says = opened_page("proof", "1")
    says(
        f"its share of {run.share['a–c', 'b–e']} to that edge",
        f"weighs {summed([run.w['a–c'], run.w['c']])}",
        f"also paid {run.share['c', 'b–e']} into c",
    )

    run, says = opened_page("proof", "fills")
    price, room = run.xi["d–g"], run.before["d–g"]
    says(
        f"price {price}. The edge c–g lacked {price - room['c–g']}",
        f"c–d lacked {price - room['c–d']}. So c took {run.share['c', 'd–g']}",
        f"each edge took {run.share['c–d', 'd–g']}. Now {run.bottlenecks('d–g')[0]} is full",
        f"c–d still has the room {run.after('d–g', 'c–d')}",
    )

    run, says = opened_page("proof", "2")
    says(
        f"Its bottleneck {run.bottlenecks('b–e')[0]} is not cut",
        f"from d stops at {run.r('d', run.cut)}",
        f"Its bottleneck is the edge {run.bottlenecks('a–b')[0]}",
    )


def test_the_numbers_of_lemmas_5_to_8():
    run, says = opened_page("proof", "paid")
    groups = run.groups(run.cut)
    says(f"{run.cost} = {groups['a']} + {groups['a–b']} + {groups['a–c']}")
    for group, name in (("a", "a"), ("a–b", "a–b with b"), ("a–c", "a–c with c")):
        shares = "|".join(str(run.counted(j).get(group, 0)) for j in run.xi)
        says(f"{name} | {groups[group]} | {shares}")
    says("|".join(run.xi), f"shares worth {run.paid('c')}", f"A(c) = {run.a('c')}")

    run, says = opened_page("proof", "payers")
    says(f"paid {run.share['c', 'a–d']} into c")
    assert "c" not in run.counted("a–d")

    run, says = opened_page("proof", "walk")
    counted = run.counted("c–e")
    says(
        f"paid {counted['d']} into the node group d, and {counted['d–e']} into the cut edge d–e",
        f"stops at {run.r('d', run.cut)}",
        f"Our demand has the top node {run.top['c–e']}",
        f"its price is {run.xi['a–e']}",
    )

    run, says = opened_page("proof", "own-edge")
    says(f"a counted share of {run.counted('a–d')['a']} at a")

    run, says = opened_page("proof", "3")
    for j, price in run.xi.items():
        firsts = ", ".join(run.firsts(j, run.cut))
        says(f"{j} | {price} | {firsts} | {summed(run.counted(j).values())}")
    says(summed(map(run.spent, run.xi)))

    run, says = opened_page("proof", "two-legs")
    room, counted, price = run.before["d–e"], run.counted("d–e"), run.xi["d–e"]
    says(
        f"has the price {price}",
        f"c–d had the room {room['c–d']} and c–e had the room {room['c–e']}",
        f"paid {counted['c']} into c, and {counted['c–e']} into each edge",
        f"({counted['c–d']} + {counted['c']}) + {counted['c–e']} = {run.spent('d–e')} ≤ 2·{price}",
    )
    assert run.after("d–e", "c–e") > run.after("b–e", "c–e") == 0


def test_the_numbers_of_the_theorem_and_the_exercises():
    run, says = opened_page("proof", "theorem")
    counted, prices = run.counted("d–e"), run.xi
    says(
        f"price {prices['d–e']}. Its counted shares are {counted['a']} at a",
        f"{counted['a–b']} at a–b and {counted['a–e']} at a–e",
        f"price {prices['a–c']}, and one counted share of {run.counted('a–c')['a–b']} at a–b",
        f"{summed(map(run.spent, prices))} ≤ 2·({prices['d–e']} + {prices['a–c']})",
        f"lowers the cost to {run.cost}",
    )

    run, says = opened_page("proof", "exercises")
    groups, share = run.groups(run.cut), run.share
    says(
        f"b weighs {groups['b']} = {share['b', 'e–f']} + {share['b', 'c–e']}",
        f"c weighs {groups['b–c']} = {share['b–c', 'e–f']} + {run.a('c')}",
        f"paid {share['b–c', 'e–f']} into the edge, and A(c) = {share['c', 'd–g']}",
        f"g weighs {share['c–g', 'd–g']}",
        f"The cost is {summed(map(groups.get, ('b', 'b–c', 'c–g')))}",
        f"spends {share['c', 'd–g']} + {share['c–g', 'd–g']} = {run.spent('d–g')}",
    )


def test_the_numbers_with_penalties():
    run, says = opened_page("proof", "penalties")
    ((edge, saving, _),) = (row for row in run.pruning if row[2])
    price, penalty = run.xi["a–d"], run.penalty["a–d"]
    assert run.bottlenecks("b–c") == []
    says(
        f"π {price}/{penalty} on a demand shows its price {price} and its penalty {penalty}",
        f"could collect {min(run.offer('b–c', e) for e in run.path['b–c'])}",
        f"stops at the penalty {run.xi['b–c']}",
        f"cuts {' and '.join(sorted(run.cut))}",
        f"drops {edge}. That saves {saving}, and adds the penalty {penalty} of a–d",
    )

    run, says = opened_page("proof", "penalty-proof")
    says(
        *(f"{j} has the price {run.xi[j]} and spends {run.spent(j)}" for j in ("d–e", "a–d")),
        f"b–c has the price {run.xi['b–c']}, and pays the penalty {run.penalty['b–c']}",
        f"{summed([run.spent('d–e'), run.spent('a–d'), run.penalty['b–c']])} ≤ 2·{run.total}",
    )


def test_the_factor_2_cannot_be_lowered():
    run, says = opened_page("proof", "4")
    optimum = cover.solve(run.instance, algorithm="exact").cost
    says(f"Its price {run.xi['b–c']} fills", f"pays {run.cost}, while OPT = {optimum}")
    edges = [e._replace(weight=1000) if e.weight == 20 else e for e in run.instance.edges]
    heavy = replace(run.instance, edges=edges)
    assert (Run(heavy).cost, cover.solve(heavy, algorithm="exact").cost) == (2000, 1001)


def test_no_two_pages_of_the_proof_show_the_same_picture():
    (pages,) = (lesson.pages for lesson in LESSONS if lesson.name == "proof")
    frames = [(p.snapshot.instance.edges, p.snapshot.step, p.annotations) for p in pages]
    assert len(set(frames)) == len(frames)
