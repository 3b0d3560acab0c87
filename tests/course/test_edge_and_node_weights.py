"""The lessons on edge weights and node weights state true numbers and true lemmas."""

import random
from collections import Counter
from fractions import Fraction
from itertools import combinations, product

import networkx as nx
import pytest

import cover
from cover import Demand, Edge, Instance, Node
from cover.lp.models import strong_program
from cover.model.numbers import show
from tests.course.pages import assert_says, page_of, plus, summed
from tests.support import INF, brute_force, cost_of


class Story:
    """A run of two-pass up to its pruning, in the lessons' words. Edges and demands are numbers."""

    def __init__(self, instance):
        self.instance = instance
        self.weights = [edge.weight for edge in instance.edges]
        graph = nx.Graph((u, v, {"at": at}) for at, (u, v, *_) in enumerate(instance.edges))
        root = instance.nodes[0].id if instance.root is None else instance.root
        self.way_up = {v: way[::-1] for v, way in nx.shortest_path(graph, root).items()}
        self.above = {v: graph.edges[way[:2]]["at"] for v, way in self.way_up.items() if way[1:]}
        self.lower = {edge: v for v, edge in self.above.items()}
        self.tops, self.legs = [], []
        for demand in instance.demands:
            ways = [self.way_up[end] for end in demand[:2]]
            self.tops.append(top := next(v for v in ways[0] if v in ways[1]))
            legs = [[self.above[v] for v in way[: way.index(top)]] for way in ways]
            self.legs.append([leg for leg in legs if leg])
        self.paths = [[edge for leg in legs for edge in leg] for legs in self.legs]
        self.steps = cover.trace(instance, algorithm="two-pass").steps
        self.state, self.filler, self.order = {}, {}, []
        for step in self.steps:
            if step.kind in ("prune", "verdict"):
                break
            self.state |= {change.key: change.after for change in step.changes}
            if step.kind in ("increase", "blocked"):
                self.order.append(j := step.event.demand)
                for edge in self.paths[j]:
                    if self.get("xi", j) and self.get("edge paid", edge) == self.weights[edge]:
                        self.filler[edge] = j
        self.prices = [self.get("xi", j) for j in range(len(self.paths))]
        self.cut = {e for e in self.lower if self.get("role", e) == "chosen"}
        self.spent = [len(self.cut.intersection(path)) for path in self.paths]
        self.weight = sum(self.weights[edge] for edge in self.cut)

    def get(self, *key):
        return self.state.get(key, 0)

    def edge(self, name):
        return self.instance.edge_names.index(name)

    def demand(self, name):
        return self.instance.demand_names.index(name)

    def names(self, edges):
        return sorted(self.instance.edge_names[edge] for edge in edges)

    def payers(self, edge):
        return [j for j in self.order if edge in self.paths[j]]

    def reached(self, edge):
        """The node at which the walk up from the edge's upper end stops."""
        way = self.way_up[self.lower[edge]][1:]
        return next(v for v in way if v == way[-1] or self.above[v] in self.cut)

    def room_at_deadline(self, edge):
        too_late = self.way_up[self.reached(edge)][1:]
        paid = sum(self.prices[j] for j in self.payers(edge) if self.tops[j] not in too_late)
        return self.weights[edge] - paid


def on(lesson, name):
    page = page_of(f"{lesson}-weights", name)
    return page, Story(page.snapshot.instance)


def seeded_tree(seed, node_weights=False, penalties=False):
    rng = random.Random(seed)
    size = rng.randint(3, 7)
    return Instance(
        [Node(v, rng.randint(0, 6) * node_weights) for v in range(size)],
        [Edge(rng.randint(max(0, v - 3), v - 1), v, rng.randint(0, 5)) for v in range(1, size)],
        [
            Demand(
                *rng.sample(range(size), 2),
                rng.randint(0, 15 if node_weights else 5) if penalties else INF,
            )
            for _ in range(rng.randint(1, 5))
        ],
        "multicut",
        rng.randrange(size),
    )


def test_the_three_edges_have_the_stated_prices_and_bounds():
    page, story = on("edge", "3")
    best = max(
        (
            prices
            for prices in product(range(6), repeat=3)
            if all(
                sum(prices[j] for j in story.payers(e)) <= w for e, w in enumerate(story.weights)
            )
        ),
        key=sum,
    )
    assert sum(best) == cover.bounds(story.instance).natural_lp.value
    assert_says(
        page,
        "b–c, b–d and c–d the prices {}, {} and {}, so Σξ = {}".format(
            *story.prices, sum(story.prices)
        ),
        "best prices are {}, {} and {}, with Σξ = {}".format(*best, sum(best)),
        f"cheapest cut costs {brute_force(story.instance)}",
    )
    path = story.paths[story.demand("b–c")]
    least = min(path, key=story.weights.__getitem__)
    assert_says(on("edge", "1")[0], "b–c has the edges {} and {}".format(*story.names(path)))
    assert_says(
        on("edge", "2")[0], f"rise to {story.weights[least]}, because {story.names([least])[0]}"
    )


def test_the_words_for_a_rooted_tree_fit_their_pictures():
    page, story = on("edge", "root")
    way = story.way_up["f"]
    assert_says(
        page,
        f"b has depth {len(story.way_up['b']) - 1}, and the node f has depth {len(way) - 1}",
        "ancestors of f are {}, {} and {}".format(*way[1:]),
        f"lower end {story.lower[story.edge('b–d')]}.",
    )
    for name, demand, count in (("top", "e–f", 2), ("one-leg", "a–d", 1)):
        page, story = on("edge", name)
        j = story.demand(demand)
        assert len(story.legs[j]) == count
        legs = ["{} and {}".format(*story.names(leg)) for leg in story.legs[j]]
        assert_says(page, f"top node is {'its end' * (count == 1)} {story.tops[j]}", *legs)
    assert_says(page, f"The top node is {story.tops[story.demand('b–e')]}, and")


def test_the_two_passes_run_as_their_pages_say():
    page, story = on("edge", "4")
    names = story.instance.demand_names
    assert_says(page, *(f"ξ({name}) = {price}" for name, price in zip(names, story.prices)))
    assert_says(page, f"{story.weights[story.edge('b–c')]} - {story.prices[0]} = {story.prices[1]}")

    page, story = on("edge", "all-full")
    full = [story.weights[edge] for edge in story.filler]
    assert_says(page, f"its price is {story.prices[0]}", summed(full))

    page, story = on("edge", "5")
    edges = list(map(story.edge, ("b–d", "d–e", "e–f")))
    assert [edge in story.cut for edge in edges] == [True, False, True]
    turns, reached = [story.tops[story.filler[e]] for e in edges], list(map(story.reached, edges))
    assert_says(
        page,
        "e–f became full in the turn of {2}, then d–e in the turn of {1}, and last b–d in the turn "
        "of {0}".format(*turns),
        f"reaches the root {reached[0]}",
        f"stops the walk at {reached[1]}",
        f"also stops at {reached[2]}",
    )


def test_the_proof_of_the_factor_2_has_the_numbers_of_its_tree():
    page, story = on("edge", "theorem")
    names, prices = story.instance.demand_names, story.prices
    assert len(story.filler) == len(story.weights) == 5
    for j in story.order:
        filled = ", ".join(story.names(e for e, by in story.filler.items() if by == j)) or "none"
        assert_says(page, f"{story.tops[j]} | {names[j]} | {prices[j]} | {filled}")

    page, story = on("edge", "all-cut")
    first, second = story.edge("c–h"), story.edge("b–d")
    assert (first in story.cut, second in story.cut) == (False, True)
    assert_says(
        page,
        f"j = {names[story.filler[first]]}. Its price filled e = c–h",
        f"stops at r = {story.reached(first)}",
        f"{names[story.filler[second]]} shows case 2",
        f"stops at {story.reached(second)}, which",
    )

    page, story = on("edge", "paid")
    weights = " + ".join(str(story.weights[edge]) for edge in sorted(story.cut))
    assert_says(page, f"{weights} = {story.weight}")
    for edge in story.cut:
        terms = " + ".join(f"ξ({names[j]})" for j in story.payers(edge))
        values = " + ".join(str(prices[j]) for j in story.payers(edge))
        assert_says(page, f"{story.names([edge])[0]} | {terms} = {values}")
        assert (("edge", edge), values) in page.annotations.labels

    page, story = on("edge", "once-a-leg")
    edge, free = story.edge("b–g"), story.demand("a–d")
    assert (len(story.legs[free]), story.spent[free]) == (1, 2)
    assert_says(
        page,
        f"c–g, whose price is {prices[story.demand('c–g')]}",
        f"stops at r = {story.reached(edge)}",
        f"a room of {story.room_at_deadline(edge)}",
        f"its price is {prices[free]}",
    )

    page, story = on("edge", "sum")
    products = [k * price for k, price in zip(story.spent, prices)]
    rows = [names, [*prices, sum(prices)], story.spent, [*products, story.weight]]
    rest = [story.instance.edges[e] for e in story.cut - {story.edge("a–b")}]
    assert_says(
        page,
        *(" | ".join(map(str, row)) for row in rows),
        f"{story.weight} ≤ 2·{sum(prices)}",
        f"without it costs {cost_of(story.instance, rest)}",
    )


def test_the_pages_on_penalties_have_the_numbers_of_their_tree():
    page, story = on("edge", "6")
    pairs = zip(story.instance.demand_names, story.instance.penalties)
    assert_says(page, *(f"{name} has the penalty {penalty}" for name, penalty in pairs))
    page, story = on("edge", "penalty-proof")
    assert story.spent == [0, 1]
    owed = story.instance.penalties[0]
    assert_says(
        page,
        f"b–e has the price {story.prices[1]}",
        f"its price {story.prices[0]} equals",
        f"{story.weight} + {owed} = {story.weight + owed}, and Σξ = {sum(story.prices)}",
    )


@pytest.mark.parametrize("penalties", [False, True])
def test_the_rules_and_lemmas_for_edge_weights_hold(penalties):
    seen = Counter()
    for seed in range(300):
        instance = seeded_tree(seed, penalties=penalties)
        story, rooms = Story(instance), [edge.weight for edge in instance.edges]
        prices = story.prices

        # The rules for going up and for going down.
        depths = [len(story.way_up[story.tops[j]]) for j in story.order]
        assert depths == sorted(depths, reverse=True)
        for j in story.order:
            assert prices[j] == min(instance.penalties[j], *(rooms[e] for e in story.paths[j]))
            for edge in story.paths[j]:
                rooms[edge] -= prices[j]
        used = set().union(*story.paths)
        assert story.cut == {edge for edge in used if story.room_at_deadline(edge) == 0}
        seen["a full edge misses its deadline"] += any(not rooms[e] for e in used - story.cut)

        # Lemmas 1 and 3.
        optimum = brute_force(instance)
        assert sum(prices) <= optimum
        assert story.weight == sum(k * price for k, price in zip(story.spent, prices))

        # Lemmas 2 and 4.
        owed = 0
        for j, price in enumerate(prices):
            most = max(len(story.cut.intersection(leg)) for leg in story.legs[j])
            assert most or price == instance.penalties[j]
            assert most <= 1 or price == 0
            owed += 0 if most else instance.penalties[j]
            seen["two cut edges on a leg"] += most > 1
            seen["a price is spent twice"] += price > 0 and story.spent[j] == 2

        assert story.weight + owed <= 2 * sum(prices)
        if all(len(legs) == 1 for legs in story.legs):
            assert story.weight + owed == optimum
            seen["one leg each"] += 1
        seen["the usual case"] += bool(owed) == penalties
    assert len(+seen) == 5, seen


def test_the_shared_node_has_the_stated_costs():
    page, story = on("node", "1")
    ab, ac, bd, ce = story.instance.edges
    lower, edges = cost_of(story.instance, [bd, ce]), bd.weight + ce.weight
    (alone,) = {cost_of(story.instance, [edge], [(set(), 0)]) for edge in (ab, ac)}
    assert_says(
        page,
        f"weigh {edges} and their ends weigh {lower - edges}, so the cost is {lower}",
        f"alone costs {alone}, but together they cost only {cost_of(story.instance, [ab, ac])}",
    )


def values_on(name):
    page = page_of("node-weights", name)
    found = cover.bounds(page.snapshot.instance)
    return page, *(show(each.value) for each in (found.natural_lp, found.strong_lp, found.optimum))


def test_the_two_programs_have_the_stated_values():
    page, natural, _, optimum = values_on("2")
    gap = Fraction(optimum) / Fraction(natural)
    assert_says(page, f"OPT = {optimum}", f"pays only {natural}", f"{optimum}/{natural} = {gap}")
    page, natural, strong, _ = values_on("3")
    assert_says(page, f"natural LP pays {natural}, but the strong LP pays {strong}")
    assert_says(page_of("node-weights", "4"), f"It can reach {strong}")
    page, natural, _, optimum = values_on("gap")
    gap = Fraction(optimum) / Fraction(natural)
    assert_says(page, f"pays {natural} and the cheapest cut costs {optimum}, so the gap is {gap}")
    page, natural, strong, _ = values_on("strong-lp")
    assert_says(page, f"strong LP pays {strong}, where the natural LP paid {natural}")
    page, _, strong, _ = values_on("penalties")
    instance = page.snapshot.instance
    assert_says(
        page,
        f"the penalty {instance.penalties[0]}, and cutting it would cost "
        f"{cost_of(instance, instance.edges[:1])}",
        f"z = 1 and pays {strong}",
    )


@pytest.mark.parametrize("n", [2, 3, 5])
def test_the_branches_have_the_gap_of_lemma_1(n):
    middles, leaves = range(1, n + 1), range(n + 1, 2 * n + 1)
    instance = Instance(
        [Node(v, int(v in middles)) for v in range(2 * n + 1)],
        [Edge(u, v, 0) for middle in middles for u, v in ((0, middle), (middle, middle + n))],
        [Demand(*pair) for pair in combinations(leaves, 2)],
        "multicut",
    )
    found = cover.bounds(instance)
    assert (found.natural_lp.value, found.optimum.value) == (Fraction(n, 4), n - 1)


def test_the_shares_in_the_pictures_are_those_of_the_runs():
    page, story = on("node", "4")
    upper, lower, node = story.get("nu", 0, 0), story.get("nu", 1, 0), story.get("mu", 0, 0)
    assert_says(
        page,
        f"ν(b–c, j) = {lower}",
        f"ν(a–b, j) = {upper}",
        f"μ(a, j) = {node}",
        f"{story.prices[0]} ≤ {upper} + {node} + {story.get('mu', 1, 0)}",
        f"{node} of its weight {story.instance.nodes[0].weight}",
    )
    page, story = on("node", "weak-duality")
    instance, at_a = story.instance, [story.get("mu", 0, j) for j in (0, 1)]
    for j, name in enumerate(instance.demand_names):
        shares = f"{story.get('nu', j, j)} + {at_a[j]}"
        assert_says(page, f"{name} has the price {story.prices[j]} = {shares}")
    parts = [*story.weights[:2], instance.nodes[0].weight]
    assert_says(
        page,
        f"{at_a[0]} + {at_a[1]} ≤ {parts[2]}",
        f"Σξ = {sum(story.prices)}",
        f"{plus(parts)} = {cost_of(instance, instance.edges[:2])}",
    )


@pytest.mark.parametrize("penalties", [False, True])
def test_every_cut_satisfies_the_strong_lp_and_every_dual_solution_is_below_it(penalties):
    seen = Counter()
    for seed in range(200):
        instance, rng = seeded_tree(seed, True, penalties), random.Random(seed)
        paths, ends = Story(instance).paths, [edge[:2] for edge in instance.edges]

        # Lemma 2, for a random cut. Without penalties, the cut has an edge of every path.
        cut = {edge for edge in range(len(ends)) if rng.random() < 0.4}
        cut |= {rng.choice(path) for path in paths if not penalties}
        ones = {("x_e", edge) for edge in cut} | {("x_v", v) for edge in cut for v in ends[edge]}
        for j, path in enumerate(paths):
            own = [edge for edge in path if edge in cut]
            ones.add(("y", j, own[0]) if own else ("z", j))
            seen["two cut edges meet"] += len({v for e in own for v in ends[e]}) < 2 * len(own)
        program = strong_program(instance.rules.covering(instance, presolve=False))
        values = [name in ones for name in program.columns]
        for added, subtracted, least in program.rows.values():
            assert sum(values[c] for c in added) - sum(values[c] for c in subtracted) >= least
        objective = sum(cost * value for cost, value in zip(program.costs, values))
        # Cover's program leaves out the edges that lie on no path, so it may cost less.
        assert objective <= cost_of(instance, [instance.edges[edge] for edge in cut])
        found = cover.bounds(instance)
        assert found.natural_lp.value <= found.strong_lp.value <= brute_force(instance)
        seen["the strong LP is higher"] += found.natural_lp.value < found.strong_lp.value

        # Lemma 3. Each weight goes to one demand as its share, which satisfies (D2) and (D3).
        nu = {(e, rng.randrange(len(paths))): edge.weight for e, edge in enumerate(instance.edges)}
        mu = {(node.id, rng.randrange(len(paths))): node.weight for node in instance.nodes}
        total = sum(
            min(
                instance.penalties[j],
                *(nu.get((e, j), 0) + sum(mu.get((v, j), 0) for v in ends[e]) for e in path),
            )
            for j, path in enumerate(paths)
        )
        assert total <= found.strong_lp.value
        seen["the dual beats the natural LP"] += total > found.natural_lp.value
    assert len(+seen) == 3, seen
