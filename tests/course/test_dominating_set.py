"""The lesson on edge dominating set: the numbers on its pages, and its lemmas on seeded graphs."""

import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import NamedTuple

import pytest

import cover
from cover import Edge, Instance, Node
from cover.algorithms.eds_general.solver import solve_eds_general
from cover.algorithms.eds_tree.events import Reduced
from cover.algorithms.eds_tree.solver import solve_eds_tree
from cover.model.forest import NONE
from cover.model.numbers import show
from cover.model.rooted_graph import RootedGraph
from tests.course.pages import assert_says, page_of, summed
from tests.support import INF, subsets

TREES = 600


class Tree(NamedTuple):
    """An instance on the way up. An edge is named by its lower end."""

    parent: dict
    node: dict
    edge: dict
    penalty: dict

    def children(self, u):
        return [v for v, p in self.parent.items() if p == u]

    def ancestors(self, v):
        return [self.parent[v], *self.ancestors(self.parent[v])] if v in self.parent else []

    def ends(self, edges):
        return {*edges, *(self.parent[e] for e in edges)}

    def star(self, u):
        return [e for e in self.parent if u in self.ends([e])]

    def total(self, e):
        return self.node[self.parent[e]] + self.edge[e] + self.node[e]

    def cost(self, edges):
        bought = self.ends(edges)
        owed = [self.penalty[e] for e, p in self.parent.items() if not {e, p} & bought]
        return sum(self.edge[e] for e in edges) + sum(self.node[v] for v in bought) + sum(owed)

    def reduced(self, u, amount, buys):
        """The reduced instance, as the page of that name defines it."""
        node, edge, penalty = dict(self.node), dict(self.edge), dict(self.penalty)
        rest = max(0, amount - node[u])
        node[u] -= amount - rest
        for e in self.star(u):
            edge[e] = max(0, edge[e] - rest)
            node[self.parent[u] if e == u else e] -= max(0, rest - self.edge[e])
        penalty |= dict.fromkeys([u] if buys else self.children(u), 0)
        kept = {v: p for v, p in self.parent.items() if u not in self.ancestors(v if buys else p)}
        return Tree(kept, node, edge, penalty)


class Turn(NamedTuple):
    """A reduction, and its undoing, which adds `added` to the edges `held`."""

    event: Reduced
    case: str
    centre: int
    amount: int
    buys: bool
    cheapest: int
    hanging: list
    before: Tree
    after: Tree
    rule: int
    held: set
    added: set


def turns_of(instance):
    graph, events = RootedGraph(instance), []
    solve_eds_tree(graph, 10, events.append)
    lower = {e: v for v, e in enumerate(graph.parent_edge) if e != NONE}
    tree = Tree(
        {v: graph.parent[v] for v in lower.values()},
        {v: node.weight for v, node in enumerate(instance.nodes)},
        {v: instance.edges[e].weight for e, v in lower.items()},
        {v: instance.edges[e].penalty for e, v in lower.items()},
    )
    turns, half = [], len(events) // 2
    for k, event in enumerate(events[:half]):
        case, u, amount, cheapest, buys, _, hanging = event.reduction
        undone, *earlier = events[half:][::-1][k:]
        plans = buys, lower[cheapest], [lower[e] for e in hanging]
        rule = ["touched", "parent edge", "cheapest", "avoid"].index(undone.rule) + 1
        held = {lower[e] for each in earlier for e in each.added}
        trees, added = (tree, tree.reduced(u, amount, buys)), {lower[e] for e in undone.added}
        turns.append(Turn(event, case, u, amount, *plans, *trees, rule, held, added))
        tree = trees[1]
    return turns


def seeded_graph(seed, largest, extra_edges=0):
    """A connected graph with many ties and zeros. Some nodes are dear, so that avoiding wins."""
    rng = random.Random(seed)
    size, top, span = rng.randint(2, largest), rng.choice([1, 2, 4, 9]), rng.choice([2, 3, 9])
    pairs = {(rng.randint(max(0, v - span), v - 1), v) for v in range(1, size)}
    pairs |= {tuple(sorted(rng.sample(range(size), 2))) for _ in range(extra_edges)}
    penalties = [0, INF, *range(1, 2 * top)]
    return Instance(
        [Node(v, rng.randint(0, top * rng.choice([1, 1, 4]))) for v in range(size)],
        [Edge(*pair, rng.randint(0, top), rng.choice(penalties)) for pair in sorted(pairs)],
        [],
        "eds",
        0,
    )


@cache
def runs():
    trees = [seeded_graph(seed, 14) for seed in range(TREES)]
    return [turns_of(tree) for tree in [*trees, cover.load("eds-case-b-tie")]]


def all_turns():
    return [turn for run in runs() for turn in run]


def test_the_solver_reduces_as_the_pages_say():
    seen = set()
    for turn in all_turns():
        tree, u, event = turn.before, turn.centre, turn.event
        depth = max(len(tree.ancestors(v)) for v in tree.parent)
        deepest = [v for v in tree.parent if len(tree.ancestors(v)) == depth]
        positive = [v for v in deepest if tree.penalty[v]]
        assert turn.case == ("base" if depth == 1 else "A" if positive else "B")
        leaves = positive if turn.case == "A" else deepest
        assert u in [tree.ancestors(v)[turn.case == "B"] for v in leaves]
        least = {v: min(map(tree.total, tree.children(v)), default=None) for v in tree.children(u)}
        taken = {v: w for v, w in least.items() if w is not None and w <= tree.penalty[v]}
        assert sorted(taken.items()) == sorted(
            (tree.parent[h], tree.total(h)) for h in turn.hanging
        )
        buy = min(map(tree.total, tree.star(u)))
        avoid = sum(taken.get(v, tree.penalty[v]) for v in least)
        assert (event.buy_cost, event.avoid_cost, turn.amount) == (buy, avoid, min(buy, avoid))
        assert tree.total(turn.cheapest) == buy
        assert turn.buys == (buy < avoid or (buy == avoid and turn.case != "base"))
        node, edge = turn.after.node, turn.after.edge
        assert event.centre_weight_after == node[u]
        for spoke in filter(None, [event.above, *event.below]):
            e = u if spoke is event.above else spoke.end
            assert (spoke.edge_weight_after, spoke.end_weight_after) == (edge[e], node[spoke.end])
            assert node[u] + edge[e] + node[spoke.end] == tree.total(e) - turn.amount
        assert min(node.values()) >= 0
        seen.add((turn.case, (buy > avoid) - (buy < avoid)))
    assert len(seen) == 9


def test_the_solver_undoes_by_the_four_rules():
    for turn in all_turns():
        tree, u = turn.before, turn.centre
        bought, p = tree.ends(turn.held), tree.parent.get(u)
        reached = p is not None and turn.after.node[p] < tree.node[p]
        assert reached == (p is not None and turn.amount > tree.node[u] + tree.edge[u])
        rule = [u in bought, p in bought and reached, turn.buys, True].index(True)
        assert turn.rule == rule + 1
        assert turn.added == set([[], [u], [turn.cheapest], turn.hanging][rule])


def test_lemma_1_no_centre_repeats():
    exceptions = 0
    for run in runs():
        for k, turn in enumerate(run):
            for later in run[k + 1 :]:
                assert turn.centre not in turn.before.ancestors(later.centre)
                if later.centre == turn.centre:
                    exceptions += 1
                    assert (turn.case, later.case, later.amount) == ("B", "base", 0)
                    assert (later.after, later.added) == (later.before, set())
        assert run[-1].after.cost([]) == 0
    assert exceptions


def test_lemma_2_every_set_of_edges_saves_the_amount():
    seen = set()
    for turn in all_turns()[::3]:
        tree, u = turn.before, turn.centre
        for edges in subsets(list(tree.parent)) if len(tree.parent) <= 7 else ():
            rest = [e for e in edges if e in turn.after.parent]
            assert tree.cost(edges) >= turn.after.cost(rest) + turn.amount
            seen.add((turn.case, u in tree.ends(edges), u in tree.ends(rest)))
    assert len(seen) == 9


def test_lemma_3_only_four_kinds_of_centre_add_an_edge_at_a_node_and_in_order():
    seen = set()
    for run in runs():
        tree = run[0].before
        for u in tree.node:
            places = dict(zip(tree.ancestors(u), ("2 parent", "1 grandparent")))
            places |= {u: "3 itself"} | dict.fromkeys(tree.children(u), "4 child")
            order = [places[t.centre] for t in reversed(run) if t.centre in places]
            assert order == sorted(order)
            seen |= {places.get(t.centre) for t in run if u in tree.ends(t.added)}
    assert seen == {"1 grandparent", "2 parent", "3 itself", "4 child"}


def test_lemmas_4_and_5_one_edge_at_a_centre_and_no_bought_parent_with_a_child_edge():
    seen = Counter()
    for run in runs():
        for turn in run:
            tree, u = turn.before, turn.centre
            edges = turn.held.intersection(tree.star(u))
            assert len(edges) <= 1
            for e in edges:
                (adder,) = (t for t in run if e in t.added)
                seen[tree.ancestors(u).index(adder.centre), e == u] += 1
                if e != u:
                    assert (adder.centre, adder.rule) == (tree.parent[u], 4)
                    assert tree.parent[u] not in tree.ends(turn.held)
                    seen["reached"] += turn.event.reduction.reaches_parent
    assert set(+seen) == {(0, True), (0, False), (1, True), "reached"}


def test_lemma_6_and_the_induction():
    for run in runs():
        for k, turn in enumerate(run):
            cost = turn.before.cost(turn.held | turn.added)
            assert cost <= turn.after.cost(turn.held) + turn.amount
            assert cost == sum(later.amount for later in run[k:])
    assert {turn.rule for turn in all_turns() if turn.amount} == {1, 2, 3, 4}


class Rounding:
    """A run on a graph with cycles, in the lesson's notation."""

    def __init__(self, instance):
        events, ends = [], instance.ends
        self.result = solve_eds_general(RootedGraph(instance), 10, events.append)
        self.core, self.stars = events[1].core, [e.star for e in events if hasattr(e, "star")]
        self.y = {
            key: Fraction(y).limit_denominator(9999) for key, y in events[0].solution.uses.items()
        }
        self.Y, self.x, self.z = Counter(), Counter(), [1] * len(ends)
        for (j, e), y in self.y.items():
            self.z[j] = max(0, self.z[j] - y)
            self.x["edge", e] = max(y, self.x["edge", e])
            for v in ends[e]:
                self.Y[j, v] += y
                self.x["node", v] = max(self.Y[j, v], self.x["node", v])
        # The solver's LP omits each demand that a leaf edge of infinite penalty implies.
        for j in set(range(len(ends))) - set(instance.rules.covering(instance).sets):
            self.z[j] = 0
        self.w = {("node", v): node.weight for v, node in enumerate(instance.nodes)}
        self.w |= {("edge", e): edge.weight for e, edge in enumerate(instance.edges)}
        self.d = {}
        for e, pair in enumerate(ends):
            for v, far in (pair, pair[::-1]):
                if v in self.core:
                    i = ("edge", e) if far in self.core else ("node", far)
                    self.d.setdefault(i, {})[v] = 0 if far in self.core else self.w["edge", e]
        self.q = {v: star.price for star in self.stars for v in star.clients}
        self.H = sum(Fraction(1, k + 1) for k in range(len(self.core) or 1))
        inside = [("node", v) for v in self.core]
        self.lp_parts = [
            sum(self.w[i] * self.x[i] for i in inside),
            sum(self.w[i] * self.x[i] for i in self.w if i not in inside),
            sum(penalty * z for penalty, z in zip(instance.penalties, self.z) if z),
        ]
        chosen = [e for star in self.stars for e in star.edges]
        bought = {v for e in chosen for v in ends[e]}
        self.parts = [
            sum(self.w[i] for i in inside),
            sum(self.w["edge", e] for e in chosen)
            + sum(self.w["node", v] for v in bought.difference(self.core)),
            sum(p for p, pair in zip(instance.penalties, ends) if bought.isdisjoint(pair)),
        ]

    def share(self, i, v):
        return max(0, self.q[v] / self.H - self.d[i][v])

    def cost(self, i, clients, opened=()):
        return self.w[i] * (i not in opened) + sum(self.d[i][v] for v in clients)

    def groups(self, clients):
        return [(i, T) for i in self.d for T in subsets([*self.d[i].keys() & clients]) if T]


def test_lemmas_7_to_10_and_theorem_2():
    seen = Counter()
    for seed in range(TREES // 4):
        instance = seeded_graph(seed, 9, extra_edges=5)
        if seed % 2:
            edges = [edge._replace(penalty=INF) for edge in instance.edges]
            instance = replace(instance, edges=edges)
        run = Rounding(instance)
        assert set(run.core) == {v for (_, v), y in run.Y.items() if 4 * y >= 1} == set(run.q)
        waiting, opened = set(run.core), set()
        for star in run.stars:
            least = min(Fraction(run.cost(i, T, opened), len(T)) for i, T in run.groups(waiting))
            assert star.price == least
            waiting -= set(star.clients)
            opened.add(("edge", star.edges[0]) if star.centre is None else ("node", star.centre))
        assert all(4 * run.x["node", v] >= 1 for v in run.core)
        far = [z for z, pair in zip(run.z, instance.ends) if set(pair).isdisjoint(run.core)]
        assert all(2 * z >= 1 for z in far)
        for i, T in run.groups(run.core):
            assert sum(run.q[v] for v in T) <= run.H * run.cost(i, T)
            seen["needs H"] += sum(run.q[v] for v in T) > run.cost(i, T)
        assert all(sum(run.share(i, v) for v in run.d[i]) <= run.w[i] for i in run.d)
        assert sum(run.q.values()) == run.parts[1]
        for own, factor, paid in zip(run.parts, (4, 4 * run.H, 2), run.lp_parts):
            assert own <= factor * paid
        assert sum(run.lp_parts) == pytest.approx(run.result.lower_bound)
        assert run.result.cost <= sum(run.parts)
        seen.update(kind for kind, _ in opened)
        seen["penalty"] += len(far)
        seen["dropped"] += run.result.cost < sum(run.parts)
        seen["fractional"] += any(0 < run.x["node", v] < 1 for v in run.core)
    assert set(+seen) == {"needs H", "node", "edge", "penalty", "dropped", "fractional"}


class Shown:
    """A page, with the names and the run of its tree."""

    def __init__(self, name):
        self.page = page_of("dominating-set", name)
        self.instance = self.page.snapshot.instance
        self.turns = turns_of(self.instance)
        self.first, self.tree = self.turns[0], self.turns[0].before
        self.at = {name: v for v, name in enumerate(self.instance.names)}

    def says(self, *phrases):
        assert_says(self.page, *phrases)

    def centre(self, turn):
        return self.instance.names[turn.centre]

    def edge(self, lower):
        return "–".join(self.instance.names[v] for v in (self.tree.parent[lower], lower))

    def edges(self, lowers):
        return " and ".join(sorted(map(self.edge, lowers)))

    def lost(self, kind, name):
        """What the first reduction took off a node, or off the edge above that node."""
        v = self.at[name]
        return getattr(self.tree, kind)[v] - getattr(self.first.after, kind)[v]

    def says_both_plans(self):
        turn = self.first
        self.says(
            f"buy = W({self.edge(turn.cheapest)}) = {turn.event.buy_cost}",
            f"avoid = {summed(turn.event.caps)}",
        )


def test_the_numbers_of_the_path():
    s = Shown("problem")
    b, c, d = map(s.at.get, "bcd")
    cost = s.tree.cost([c, d])
    s.says(summed([s.tree.edge[c], s.tree.edge[d]]), f"F costs {cost}")
    s.says(summed([s.tree.node[v] for v in (b, c, d)]))
    s = Shown("check")
    s.says(*(f"Case {t.case} at {s.centre(t)} has the amount {t.amount}" for t in s.turns))
    chosen = s.first.held | s.first.added
    s.says(f"adds {s.edges(chosen)}, which cost {cost}")
    assert s.tree.cost(chosen) == cost


def test_the_numbers_of_the_single_star():
    s = Shown("2")
    event, amount = s.first.event, s.first.amount
    Shown("1").says(f"costs {summed(event.caps)}")
    s.says("total weights {}, {} and {}".format(*map(s.tree.total, s.tree.parent)))
    s.says(f"is {s.edge(s.first.cheapest)}, and buy = {event.buy_cost}")
    s.says(f"avoid = {summed(event.caps)}, buying wins and δ = {amount}")
    s = Shown("3")
    lost, d = s.lost("node", "a"), s.at["d"]
    s.says(f"δ = {amount}, the centre a loses {lost}, so the remainder is {amount - lost}")
    s.says(*(f"a–{v} | {s.lost('edge', v)} | {s.lost('node', v)}" for v in "bcd"))
    s.says(f"label {s.lost('edge', 'd')}/{s.tree.edge[d]}", f"is now {s.first.after.edge[d]}")


def test_the_numbers_of_the_cases():
    for name, case, buys in ("4", "A", 1), ("5", "A", 0), ("6", "B", 0), ("reduced", "B", 1):
        s = Shown(name)
        b = s.at["b"]
        assert (s.first.case, s.first.buys, s.first.centre) == (case, buys, b)
        s.says_both_plans()
        if not buys:
            s.says(f"falls from {s.tree.node[b]} to {s.first.after.node[b]}")
    s = Shown("4")
    s.says(f"δ = {s.first.amount}", f"w(a) = {s.first.after.node[s.at['a']]}")
    s.says(f"b loses {s.lost('node', 'b')} and e_0 loses {s.lost('edge', 'b')}")
    s = Shown("reduced")
    s.says(f"δ = {s.first.amount}, the centre lost {s.lost('node', 'b')}")
    s.says(f"e_0 lost {s.lost('edge', 'b')}. The remaining {s.lost('node', 'a')}")


def test_the_numbers_of_the_way_down():
    s = Shown("7")
    s.says("centres were {}, {}, {} and {}".format(*map(s.centre, s.turns)))
    s.says(f"Σξ = {summed([t.amount for t in s.turns])}", f"penalty of {s.first.amount}")
    s.says(*(f"rule {t.rule} adds {s.edges(t.added) or 'nothing'}" for t in s.turns[1:]))
    assert (s.first.rule, s.first.added) == (4, set())
    s = Shown("8")
    assert [(t.amount, t.added) for t in s.turns[1:]] == [(0, set())] * 2
    s.says(f"the amount {s.first.amount}", f"hanging edges {s.edges(s.first.added)}")
    s.says(summed([s.tree.total(h) for h in s.first.added]))


def test_the_numbers_of_the_parent_edge():
    s = Shown("9")
    turn, amount = s.first, s.first.amount
    u, e, p = s.lost("node", "b"), s.lost("edge", "b"), s.lost("node", "a")
    s.says(f"edge {s.edge(turn.cheapest)} and the amount {amount}", summed([p, amount]))
    s.says(f"took {u} off b, {e} off e_0 and {p} off the parent", summed([p, e, u]))
    s.says(f"contains {s.edges(turn.held)}", f"rule {turn.rule} add {s.edges(turn.added)}")
    s = Shown("lower-bound")
    for case, lowers in enumerate(["cb", "cd", "c"], 1):
        edges = [s.at[v] for v in lowers]
        s.says(f"{case} | {', '.join(map(s.edge, edges))} | {s.tree.cost(edges)}")
        rest = [e for e in edges if e in turn.after.parent]
        s.says(f"δ = {amount}", f"costs {turn.after.cost(rest)} in")
    costs = [t.before.cost(t.held | t.added) for t in reversed(s.turns)]
    Shown("undoing-adds").says(
        f"it cost {costs[1]} in",
        f"{amount} - {u} - {e} = {p}",
        summed([e, u]),
        f"costs {costs[2]}",
    )
    Shown("10").says(
        "amounts are {}, {} and {}".format(*(t.amount for t in s.turns)),
        "is {}, then {}, and finally {} = Σξ".format(*costs),
    )


def test_the_pictures_of_lemmas_1_to_6():
    s = Shown("ends")
    assert [(s.centre(t), t.case) for t in s.turns] == list(zip("cbaa", ["A", "B", "B", "base"]))
    s = Shown("one-edge")
    s.says(f"edge {s.edges(s.turns[-1].added)} was added")
    s = Shown("not-both")
    _, p, q, _ = s.turns
    s.says(f"added the hanging edge {s.edges(q.added)}", f"so rule {p.rule} applies")
    s.says(f"took the hanging edge {s.edges(p.hanging)}")
    s = Shown("parent")
    u, sibling, p, _ = s.turns
    s.says(f"child edge {s.edges(p.added)}", f"just added {s.edges(sibling.added)}")
    s.says(f"avoiding won by {p.event.avoid_cost} against {p.event.buy_cost}")
    Shown("undoing").says(
        f"amount at b was {u.amount}",
        f"b–c gets back {s.lost('edge', 'c')}, and b gets back {s.lost('node', 'b')}",
        f"a–b gets back {s.lost('edge', 'b')} and the parent a gets back {s.lost('node', 'a')}",
        f"from {u.after.cost(u.held)} to {u.before.cost(u.held)}",
    )


def test_the_numbers_of_the_first_graph_with_cycles():
    page = page_of("dominating-set", "12")
    instance = page.snapshot.instance
    run, optimum = Rounding(instance), cover.solve(instance, algorithm="exact").cost
    assert_says(page, f"value {sum(run.lp_parts)}, and the core has {len(run.core)} nodes")
    assert_says(page, f"costs {run.result.cost}, while the optimum is {optimum}")
    g, d = ("node", instance.names.index("g")), instance.names.index("d")
    assert_says(
        page_of("dominating-set", "13"),
        f"The {len(run.core)} nodes in squares",
        f"opening cost {run.w[g]}. It can serve d at the connection cost {run.d[g][d]}",
        f"the {sum(kind == 'edge' for kind, _ in run.d)} edges inside",
        f"a–b opens for {run.w['edge', instance.edge_names.index('a–b')]}",
    )


def test_the_numbers_of_the_proof_for_cycles():
    def says(name, *phrases):
        assert_says(page_of("dominating-set", name), *phrases)

    instance = page_of("dominating-set", "lp").snapshot.instance
    run, edge = Rounding(instance), instance.edge_names.index
    a, c, g, h = map(instance.names.index, "acgh")
    nodes, others, penalties = run.lp_parts
    says("lp", summed([others, nodes, penalties]))
    halves = {("edge", edge(name)): 0.5 for name in ("a–c", "a–g", "c–g")}
    assert run.x == halves | {("node", v): 1 for v in (a, c, g)}
    says("core", "consists of {}, {} and {}".format(*(instance.names[v] for v in run.core)))
    says("core", f"at g is {run.Y[edge('b–g'), g]}", f"it has z = {run.z[edge('b–d')]}")
    says("core", *(f"y = {run.y[edge('b–g'), edge(e)]} on" for e in ("a–g", "c–g")))
    says("greedy", f"costs {run.stars[0].cost}, so q(a) = q(g) = {show(run.q[g])}")
    says("greedy", f"q(c) = {run.w['node', h]} + {run.d['node', h][c]} = {show(run.q[c])}")
    whole = run.cost(("edge", edge("a–c")), [a, c])
    says("charges", f"K = {whole}", f"add up to {show(run.q[a] + run.q[c])}")
    says("charges", f"{show(run.q[c])} ≤ {whole}/1", f"{show(run.q[a])} ≤ {whole}/2")
    says("shares", f"H_3 = {run.H}", f"offers {run.q[c] / run.H}")
    says("shares", f"share {run.share(('node', h), c)}", f"cost of {run.w['node', h]}")
    says("stars", f"add up to {run.parts[1]}, and L = {show(others)}")
    says("stars", *(f"t = {run.y[edge('c–h'), edge(e)]} for" for e in ("a–c", "c–g")))
    rows = zip(
        ("core", "other nodes", "penalties", "in all"),
        [*run.parts, run.result.cost],
        [*run.lp_parts, sum(run.lp_parts)],
    )
    says("14", f"4H_3 = {4 * run.H}", *(f"{row} | {own} | {show(lp)}" for row, own, lp in rows))
