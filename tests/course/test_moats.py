"""The lesson on Steiner forest: its numbers are those of its runs, and its lemmas are true."""

import random
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, pairwise
from typing import NamedTuple

import networkx as nx

import cover
from cover import Demand, Edge, Instance, Node
from cover.model.numbers import show
from cover.render.lessons.shrinking import shrunk_forest
from tests.connections import cheapest_forest, finite_forests, loads_of
from tests.course.pages import assert_says, page_of, plus, run_on, summed


class Round(NamedTuple):
    step: int  # The round starts after this step.
    width: Fraction
    components: list
    active: dict  # Maps each growing component to the demand that it is charged to.
    dead: set


class Run:
    """A run in the lesson's terms. Sets and edges are frozensets of the nodes' names."""

    def __init__(self, trace):
        self.trace, self.instance = trace, trace.instance
        names = self.instance.names
        self.edges = [frozenset(names[end] for end in ends) for ends in self.instance.ends]
        self.weights = {e: edge.weight for e, edge in zip(self.edges, self.instance.edges)}
        self.pairs = [[names[end] for end in ends] for ends in self.instance.demand_ends]
        self.final = {frozenset(map(str, edge)) for edge in trace.result.edges}
        self.total, self.xi = trace.result.lower_bound, trace.result.dual.xi
        self.bought, self.dead, self.rounds = [], set(), []
        for at, step in enumerate(trace.steps):
            if step.kind == "buy":
                self.bought.append(self.edges[step.event.place[1]])
            elif step.kind == "die":
                self.dead.add(step.event.demand)
            elif step.kind == "grow":
                groups = [moat.group for moat in step.event.moats]
                active = {frozenset(names[v] for v in g.nodes): g.demand for g in groups}
                parts = list(map(frozenset, nx.connected_components(self.graph(self.bought))))
                self.rounds.append(Round(at - 1, step.event.width, parts, active, {*self.dead}))

    def graph(self, edges):
        graph = nx.empty_graph(self.instance.names)
        graph.add_edges_from(map(tuple, edges))
        return graph

    def widths(self, step=None):
        widths = Counter()
        for each in self.rounds:
            if step is None or each.step < step:
                widths.update(dict.fromkeys(each.active, each.width))
        return widths

    def paid(self, edge, step=None):
        return sum(y for nodes, y in self.widths(step).items() if len(nodes & {*edge}) == 1)

    def separates(self, nodes, demand):
        return sum(end in nodes for end in self.pairs[demand]) == 1

    def degree(self, nodes):
        return sum(len(edge & {*nodes}) == 1 for edge in self.final)

    def weight(self, edges):
        return sum(self.weights[frozenset(edge)] for edge in edges)

    def shrunk(self, components):
        home = {node: own for own in components for node in own}
        graph = nx.empty_graph(components, nx.MultiGraph)
        graph.add_edges_from((home[u], home[v]) for u, v in self.final if home[u] != home[v])
        return graph

    def optimum(self):
        return cover.solve(self.instance, algorithm="exact")


def opened(name):
    page = page_of("moats", name)
    return page, Run(run_on(page))


def round_on(page, run):
    """Return the round that starts at the page's step, and its number."""
    (found,) = ((r, n) for n, r in enumerate(run.rounds, 1) if r.step == page.snapshot.step)
    return found


def sets(*names):
    return list(map(frozenset, names))


def row(numbers):
    return " | ".join(map(show, numbers))


def test_the_numbers_of_the_textbooks_example():
    page, run = opened("1")
    graph = nx.Graph((*edge, {"weight": weight}) for edge, weight in run.weights.items())
    first, second = (nx.dijkstra_path_length(graph, *pair) for pair in run.pairs)
    assert_says(page, f"cost {first} and {second}, which makes {first + second}")
    page, run = opened("theorem")
    cost, best = run.weight(run.final), run.optimum()
    assert best.cost < first + second
    assert {*sets(*best.edges)} == {*sets("ua", "as", "ab", "vb", "bt")}
    assert_says(page, f"they cost {cost}", f"width of {run.total}", f"which is {best.cost}")
    assert_says(page, f"{cost} ≤ 2·{run.total}")
    page, run = opened("lp")
    y = run.widths(page.snapshot.step)
    terms = [y[nodes] for nodes in sets("u", "ua", "s")]
    assert sum(terms) == run.paid("us", page.snapshot.step) == run.weight(["us"])
    assert_says(page, f"{plus(terms)} ≤ {run.weight(['us'])}")


def test_the_numbers_of_the_algorithms_description():
    page, run = opened("components")
    t, b = (run.widths(page.snapshot.step)[nodes] for nodes in sets("t", "b"))
    assert {*run.rounds[1].active} == {*sets("s", "t")}
    assert_says(page, f"label {t + b}/{run.weight(['bt'])}", f"y({{t}}) = {t}", f"y({{b}}) = {b}")
    page, run = opened("2")
    assert_says(page, f"weighs {run.weight(['cd'])}", f"ε = {show(run.rounds[0].width)}")
    for mark in ("stop", "wake"):
        at = next(at for at, step in enumerate(run.trace.steps) if mark in step.marks)
        assert_says(page, f"At step {at}, {'the component' if mark == 'stop' else 'it becomes'}")
    page, run = opened("4")
    assert_says(page, f"all {len(run.bought)} edges", f"w(B) = {run.weight(run.bought)}")
    assert_says(page, f"w(F) = {run.weight(run.final)}", f"still be {run.optimum().cost}")


def test_the_numbers_of_the_example_with_a_moat_of_degree_three():
    page, run = opened("forest")
    assert_says(page, f"after {len(run.rounds)} rounds", f"the {len(run.bought)} bought edges")
    assert_says(page, f"on the {len(run.instance.nodes)} nodes")
    assert {*run.edges} - {*run.bought} == {*sets("br")}
    assert {*run.bought} - run.final == {*sets("dr")}
    assert nx.shortest_path(run.graph(run.final), "c", "d") == [*"cpqd"]
    page, run = opened("prices")
    y, state = run.widths(page.snapshot.step), run.trace.state_at(page.snapshot.step)
    charged = {nodes: j for each in run.rounds for nodes, j in each.active.items()}
    for j, moats in enumerate([sets("p", "q"), sets("a", "b", "ac"), sets("c", "d")]):
        assert {charged[nodes] for nodes in moats} == {j}
        assert sum(y[nodes] for nodes in moats) == state["xi", j]
        assert_says(page, summed(y[nodes] for nodes in moats))
    assert_says(page, f"Σξ = {y.total()}")
    page, run = opened("three")
    y, degree = run.widths()[frozenset("c")], run.degree("c")
    assert_says(page, f"the width {y}", f"deg(S) = {degree}", f"{y}·{degree} = {y * degree}")
    page, run = opened("check")
    assert_says(page, f"ε = {', '.join(show(each.width) for each in run.rounds)}")
    assert_says(page, f"k = {', '.join(str(len(each.active)) for each in run.rounds)}")
    assert_says(page, f"y(S) = {run.total}", f"w(F) = {run.weight(run.final)}")


def test_the_numbers_of_the_shrunk_forests():
    page, run = opened("shrink")
    now, number = round_on(page, run)
    crossing = shrunk_forest(run.trace, now.step).crossing
    assert {run.edges[edge] for edge in crossing} == {*sets("bc", "cp", "qd")}
    assert_says(page, f"start of round {number}")
    page, run = opened("degrees")
    graph = run.shrunk(round_on(page, run)[0].components)
    assert [*nx.isolates(graph)] == sets("f")
    assert nx.number_connected_components(graph) == 3
    m, edges = len(graph) - 1, graph.number_of_edges()
    assert_says(page, f"m = {m} points", f"{edges} edges in all", f"add up to {2 * edges}")
    assert_says(page, f"2·{m} - 2 = {2 * m - 2}")
    page, run = opened("leaf")
    now, number = round_on(page, run)
    assert ({*now.components} - {*now.active}, run.degree("r")) == ({*sets("pq", "r")}, 0)
    assert_says(page, f"start of round {number}", f"has the degree {run.degree('pq')}")
    page, run = opened("average")
    now, number = round_on(page, run)
    assert {*now.components} - {*now.active} == {*sets("pq", "r")}
    degrees = [run.degree(nodes) for nodes in sorted(now.active, key=min)]
    assert sum(degrees) == 2 * len(degrees) - 2
    assert_says(page, f"start of round {number}", f"k = {len(degrees)} active", summed(degrees))
    assert_says(page, f"add up to {sum(map(run.degree, now.components))}")
    assert_says(page, f"takes {run.degree('pq')}", f"the degree {run.degree('c')} of")


def test_the_numbers_of_the_sums():
    page, run = opened("3")
    path = list(pairwise("sact"))
    assert_says(page, f"width of {run.total}", f"paid {summed(map(run.paid, path))}")
    assert_says(page, f"weigh {summed(run.weight([edge]) for edge in path)}")
    page, run = opened("cost")
    y, moats = run.widths(), sets("a", "b", "s", "t", "sab")
    assert {*y} == {*moats}
    assert_says(page, f"y(S) | {row(map(y.get, moats))}", f"deg(S) | {row(map(run.degree, moats))}")
    assert_says(page, summed(y[nodes] * run.degree(nodes) for nodes in moats))
    assert_says(page, summed(run.weight([edge]) for edge in pairwise("sabt")))
    page, run = opened("5")
    widths, counts = [r.width for r in run.rounds], [len(r.active) for r in run.rounds]
    degrees = [sum(map(run.degree, r.active)) for r in run.rounds]
    left, right = ([w * n for w, n in zip(widths, each)] for each in (degrees, counts))
    assert_says(page, f"ε | {row(widths)}", f"k | {row(counts)}", f"degrees | {row(degrees)}")
    assert_says(page, row([*left, run.weight(run.final)]), row(2 * n for n in [*right, run.total]))
    page, run = opened("together")
    cost, total, best = run.weight(run.final), show(run.total), run.optimum()
    assert {*sets(*best.edges)} == {*sets("as", "bs", "cs")}
    assert_says(page, f"cost {cost}", f"width of {total}", f"optimum is {best.cost}")
    assert_says(page, f"{cost} ≤ 2·{total} ≤ 2·{best.cost}")
    page, run = opened("one-demand")
    assert (run.trace.steps[page.snapshot.step].kind, run.weight(run.final)) == ("verdict", 15)
    assert {*run.bought} - run.final == {*sets("sa", "dt")}
    assert_says(page, f"edges for {run.weight(run.bought)}", f"moats is {run.total}")
    assert_says(page, summed(run.weight([edge]) for edge in pairwise("sbct")))


def test_the_factor_2_is_nearly_reached():
    page, run = opened("near-2")
    k, near, far = len(run.instance.nodes) - 1, run.weight(["ab"]), run.weight(["as"])
    cost, best = run.weight(run.final), run.optimum().cost
    assert_says(page, f"{k} terminals", f"the width {run.rounds[0].width}")
    assert_says(page, f"{k - 1}·{near} = {cost}", f"{k}·{far} = {best}", f"about {cost / best:.1f}")
    for k, m in [(2, 2), (5, 3), (40, 100)]:
        edges = [Edge(v, k, m) for v in range(k)]
        edges += [Edge(u, v, 2 * m - 2) for u, v in pairwise(range(k))]
        nodes, demands = [Node(v, 0) for v in range(k + 1)], [Demand(0, v) for v in range(1, k)]
        result = cover.solve(Instance(nodes, edges, demands, "steiner-forest"), algorithm="moats")
        assert result.cost == (k - 1) * (2 * m - 2)


def test_the_numbers_with_penalties():
    page, run = opened("6")
    penalty, width = run.instance.penalties[1], run.widths()[frozenset("c")]
    assert_says(page, f"the penalty {penalty}", f"the width {width}")
    assert_says(page, f"pays {run.weight(run.final)} for the edge", f"{run.xi[1]} for the penalty")
    page, run = opened("7")
    assert_says(page, f"the penalty {run.instance.penalties[0]}")
    page, run = opened("penalty-bound")
    assert run.trace.steps[page.snapshot.step].kind == "die"
    assert sets(*run.optimum().edges) == sets("ab")
    assert_says(page, f"ξ(a–b) = {run.xi[0]}", f"ξ(c–d) = {run.xi[1]}", f"OPT ≥ {run.total}")
    page, run = opened("penalty-edges")
    assert (run.trace.steps[page.snapshot.step].kind, run.degree("a")) == ("die", 2)
    assert_says(page, f"w(F) = {run.weight(run.final)}", f"Σξ = {run.total}")
    page, run = opened("factor-3")
    cost, edges = run.trace.result.cost, run.weight(run.final)
    assert cost > 2 * run.total
    assert run.widths() == dict.fromkeys(sets(*run.instance.names), 1)
    assert run.pairs[run.rounds[0].active[frozenset("b")]] == ["b", "r"]
    assert_says(page, f"the {len(run.widths())} nodes", f"Σξ = {run.total}", f"weigh {edges}")
    assert_says(page, f"pay {cost - edges} in all", f"cost is {cost}")


def test_the_numbers_with_node_weights():
    page, run = opened("8")
    last = run.rounds[-1]
    room = run.trace.steps[last.step + 1].event.race[0].room
    assert_says(page, f"weighs {run.instance.nodes[1].weight}", f"After step {last.step}")
    assert_says(page, f"room of {room}", f"by {last.width} more")
    assert_says(page, f"costs {run.trace.result.cost}", f"Σξ = {run.total}")
    page, run = opened("no-factor")
    best = run.optimum()
    assert {*best.nodes} & {*"pqs"} == {*"pq"}
    assert run.trace.result.cost == best.cost
    assert_says(page, f"costs {best.cost}")


@cache
def seeded(kind):
    instances = finite_forests(kind, 250)
    return [Run(cover.trace(instance, algorithm="moats")) for instance in instances]


def without_node_weights():
    return seeded("edge weights") + seeded("penalties")


def test_the_moats_grow_and_are_charged_as_the_lesson_says():
    seen = Counter()
    for run in without_node_weights():
        prices = [0] * len(run.pairs)
        for now in run.rounds:
            live = [j for j in range(len(run.pairs)) if j not in now.dead]
            apart = {s: [j for j in live if run.separates(s, j)] for s in now.components}
            assert now.active == {nodes: own[0] for nodes, own in apart.items() if own}
            seen["a choice of demands"] += any(len(own) > 1 for own in apart.values())
            for demand in now.active.values():
                prices[demand] += now.width
        assert (prices, run.widths().total()) == (run.xi, run.total)
    assert seen["a choice of demands"] > 20


def test_lemmas_1_and_2_the_final_edges_are_the_survivors_paths_in_a_forest():
    pruned = 0
    for run in without_node_weights():
        bought = run.graph(run.bought)
        assert nx.is_forest(bought)
        survivors = [pair for j, pair in enumerate(run.pairs) if j not in run.dead]
        paths = [nx.shortest_path(bought, *pair) for pair in survivors]
        assert run.final == {frozenset(edge) for path in paths for edge in pairwise(path)}
        for edge in reversed(run.bought):
            bought.remove_edge(*edge)
            if not all(nx.has_path(bought, *pair) for pair in survivors):
                bought.add_edge(*edge)
        assert run.final == {*sets(*bought.edges)}
        pruned += len(run.final) < len(run.bought)
    assert pruned > 20


def test_lemmas_3_and_10_the_widths_are_a_lower_bound():
    strict = 0
    for run in without_node_weights():
        assert all(run.paid(edge) <= weight for edge, weight in run.weights.items())
        assert all(price <= penalty for price, penalty in zip(run.xi, run.instance.penalties))
        optimum = cheapest_forest(run.instance)
        assert run.total <= optimum
        strict += run.total < optimum
    assert strict > 20


def test_lemmas_5_to_8_the_active_components_have_small_degrees():
    seen = Counter()
    for run in without_node_weights():
        for now in run.rounds:
            graph = run.shrunk(now.components)
            assert nx.is_forest(graph)
            assert dict(graph.degree) == {nodes: run.degree(nodes) for nodes in now.components}
            assert sum(map(run.degree, now.components)) <= 2 * len(graph) - 2
            inactive = [run.degree(nodes) for nodes in now.components if nodes not in now.active]
            assert 1 not in inactive
            active = [*map(run.degree, now.active)]
            assert all(active) or run.dead
            assert sum(active) <= max(0, 2 * sum(map(bool, active)) - 2)
            seen.update(inner=any(inactive), high=max(active) > 2, lone=not all(active))
    assert min(seen[case] for case in ("inner", "high", "lone")) > 2


def test_lemmas_4_9_and_11_and_both_theorems():
    seen = Counter()
    for run in without_node_weights():
        spent = sum(y * run.degree(nodes) for nodes, y in run.widths().items())
        terminals = len({end for pair in run.pairs for end in pair})
        assert run.weight(run.final) == spent <= (2 - Fraction(2, terminals)) * run.total
        assert all(run.xi[j] == run.instance.penalties[j] for j in run.dead)
        final = run.graph(run.final)
        owing = [j for j in run.dead if not nx.has_path(final, *run.pairs[j])]
        assert run.trace.result.cost == spent + sum(run.xi[j] for j in owing) <= 3 * run.total
        seen.update(above=spent > run.total, owing=bool(owing), spared=len(owing) < len(run.dead))
    assert min(seen[case] for case in ("above", "owing", "spared")) > 2


def test_with_one_demand_every_moat_has_the_degree_1():
    longer = 0
    for each in seeded("edge weights"):
        nodes, edges, demands = each.instance.nodes, each.instance.edges, each.instance.demands
        run = Run(
            cover.trace(Instance(nodes, edges, demands[:1], "steiner-forest"), algorithm="moats")
        )
        assert all(run.degree(nodes) == 1 for nodes in run.widths())
        assert run.weight(run.final) == run.total
        longer += len(run.final) > 1
    assert longer > 20


def test_with_node_weights_the_prices_are_a_lower_bound():
    paid_nodes = 0
    for instance in finite_forests("node weights", 150):
        result = cover.solve(instance, algorithm="moats")
        weights = {n.id: n.weight for n in instance.nodes} | {e[:2]: e[2] for e in instance.edges}
        loads = loads_of(instance, result.dual.moats)
        assert all(load <= weights[place] for place, load in loads.items())
        assert result.lower_bound <= cheapest_forest(instance)
        paid_nodes += any(node.id in loads for node in instance.nodes)
    assert paid_nodes > 20


def test_theorem_3_the_graph_has_the_optimum_of_its_set_cover():
    sizes = set()
    for rng in map(random.Random, range(40)):
        weights = {name: rng.randint(1, 9) for name in "pqs"}
        holders = {element: rng.sample("pqs", rng.randint(1, 2)) for element in "abc"}
        choices = (chosen for size in (1, 2, 3) for chosen in combinations(weights, size))
        covers = (c for c in choices if all({*c} & {*own} for own in holders.values()))
        cost, size = min((sum(map(weights.get, chosen)), len(chosen)) for chosen in covers)
        edges = [Edge(u, v, 0) for u, own in {**holders, "r": "pqs"}.items() for v in own]
        nodes = [Node(name, weights.get(name, 0)) for name in "pqsabcr"]
        demands = [Demand(element, "r") for element in holders]
        assert cheapest_forest(Instance(nodes, edges, demands, "steiner-forest")) == cost
        sizes.add(size)
    assert {1, 2} <= sizes
