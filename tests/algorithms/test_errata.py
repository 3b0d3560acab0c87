"""The claims of docs/algorithms/departures.md and of the last lesson, on the examples."""

from fractions import Fraction
from itertools import combinations

import pytest

import cover
from cover import Demand, Edge, Instance, Node
from cover.algorithms.multicut_paper.deletion import deletion_phase
from cover.algorithms.multicut_paper.dual import DualState
from cover.algorithms.multicut_paper.events import Repaired, Witnessed
from cover.algorithms.multicut_paper.gadget import GadgetTree
from cover.algorithms.multicut_paper.increase import increase_phase
from cover.model.rooted_graph import RootedGraph
from cover.sources.lessons import current_lessons
from tests.support import INF, brute_force, cost_of


def as_in_the_lesson(instance):
    pages = (page for lesson in current_lessons()[0] for page in lesson.pages)
    (page,) = (page for page in pages if page.edges and page.snapshot.instance == instance)
    return list(page.edges)


def printed_eds(instance, mended):
    return cost_of(instance, [instance.edges[edge] for edge in printed_edges(instance, mended)])


def printed_edges(instance, mended):
    """Section 4 as printed, but for the named repairs. An edge is known by its lower end."""
    graph = RootedGraph(instance)
    parent, depth, root = graph.parent, graph.depth, instance.position(instance.root)
    node = [n.weight for n in instance.nodes]
    below_root = [v for v in range(len(node)) if v != root]
    edge = {v: instance.edges[graph.parent_edge[v]].weight for v in below_root}
    penalty = {v: instance.edges[graph.parent_edge[v]].penalty for v in below_root}

    def solve(alive):
        def children(v):
            return [c for c in alive if parent[c] == v]

        deepest = [v for v in alive if depth[v] == max(depth[u] for u in alive)]
        if not deepest or depth[deepest[0]] == 1:
            best = min(alive, key=lambda v: edge[v] + node[v], default=None)
            buys = alive and edge[best] + node[best] + node[root] < sum(map(penalty.get, alive))
            return {best} if buys else set()
        leaf = next((v for v in deepest if penalty[v]), None)
        is_a = leaf is not None
        centre = parent[leaf] if is_a else parent[parent[deepest[0]]]
        kids = children(centre)
        hang = {k: min(children(k), key=lambda v: edge[v] + node[v]) for k in kids if children(k)}
        via = {k: node[k] + edge[hang[k]] + node[hang[k]] if k in hang else INF for k in kids}
        hanging = {hang[k] for k in hang if via[k] <= penalty[k]}
        far = {**({centre: parent[centre]} if centre != root else {}), **{k: k for k in kids}}
        price = {e: node[centre] + edge[e] + node[end] for e, end in far.items()}
        buy, avoid = min(price.values()), sum(min(via[k], penalty[k]) for k in kids)
        best = min(price if is_a or "parent" in mended else kids, key=price.get)
        amount, own = min(buy, avoid), node[centre]
        reaches = centre != root and amount > own + edge[centre]
        removes = buy <= avoid if is_a or "tie" in mended else buy < avoid
        node[centre] = max(0, own - amount)
        for e, end in far.items():
            node[end] -= max(0, amount - own - edge[e])
            edge[e] = max(0, edge[e] - max(0, amount - own))
        penalty.update(dict.fromkeys([centre] if removes else kids, 0))
        gone = [v for v in alive if parent[v] in kids or (removes and v in kids)]
        chosen = solve([v for v in alive if v not in gone])
        touched = chosen | {parent[v] for v in chosen}
        if reaches and parent[centre] in touched:
            return chosen | {centre}
        if centre in touched and (not is_a or "branch" in mended):
            return chosen
        return chosen | ({best} if removes else hanging)

    return sorted(graph.parent_edge[v] for v in solve(below_root))


@pytest.mark.parametrize(
    ("example", "repair", "printed", "optimum"),
    [
        ("eds-centre-already-touched", "branch", 3, 2),
        ("eds-parent-edge-is-cheapest", "parent", 1, 0),
        ("eds-case-b-tie", "tie", 4, 3),
    ],
)
def test_each_repair_of_section_4_is_needed(example, repair, printed, optimum):
    instance, repairs = cover.load(example), {"branch", "parent", "tie"}
    assert printed_eds(instance, set()) == printed
    assert printed_edges(instance, set()) == as_in_the_lesson(instance)
    assert printed_eds(instance, repairs) == brute_force(instance) == optimum
    assert printed_eds(instance, {repair}) == optimum


@pytest.mark.parametrize("example", ["eds-lp-gap", "multicut-one-leg-gap"])
def test_the_strong_lp_has_a_gap_where_the_paper_implies_none(example):
    found = cover.bounds(cover.load(example))
    assert (found.strong_lp.status, found.strong_lp.value) == ("exact", Fraction(5, 2))
    assert found.optimum.value == 3


def test_the_only_possible_witness_is_slack_for_another_demand():
    events = cover.trace(cover.load("multicut-no-all-tight-witness")).events
    last = [event for event in events if isinstance(event, Witnessed)][-1]
    assert (len(last.candidates), last.tight_for_all) == (1, False)


def test_skipping_a_demand_for_a_companion_leaves_it_uncut():
    instance = cover.load("multicut-companion-dropped")
    demand = instance.demand_names.index("e–a")
    dual = DualState(GadgetTree(RootedGraph(instance)))
    witnesses = increase_phase(dual, None)
    held = cover.trace(instance).state_at(9)
    roles = [held.get(("role", edge)) for edge in dual.tree.path_edges[demand]]
    assert (roles, dual.xi[demand]) == (["companion", None], 0)
    del witnesses[demand]
    assert dual.tree.uncut_demands(deletion_phase(dual, witnesses, None)) == [demand]
    assert deletion_phase(dual, witnesses, None) == as_in_the_lesson(instance)


def test_the_deletion_phase_can_exceed_twice_the_optimum():
    run = cover.trace(cover.load("multicut-deletion-overshoots"))
    (repair,) = (event for event in run.events if isinstance(event, Repaired))
    assert (repair.refused_cost, run.result.lower_bound, brute_force(run.instance)) == (5, 2, 2)
    assert (run.result.route, run.result.cost) == ("repair phase", 3)


def test_the_printed_deletion_phase_is_not_minimal():
    steps = cover.trace(cover.load("multicut-relax")).steps
    assert [(step.cost, "prune" in step.marks) for step in steps[-3:-1]] == [
        (17, False),
        (10, True),
    ]


def chains(branches, each):
    """Multicut whose gap in the strong LP tends to at least 12/5; see docs/algorithms/multicut.md.

    The root has children b, and under each hang chains c–d–e. The demands are the pairs of e's
    under one b, and the pairs of d's under different b's.
    """
    nodes, edges, demands = [Node("r")], [], []
    middles = []
    for branch in range(1, branches + 1):
        nodes.append(Node(b := f"b{branch}", each + 1))
        edges.append(Edge("r", b, 0))
        tips = []
        for number in range((branch - 1) * each + 1, branch * each + 1):
            c, d, e = (f"{letter}{number}" for letter in "cde")
            nodes += Node(c, 1), Node(d, 1), Node(e)
            edges += Edge(b, c, 0), Edge(c, d, 0), Edge(d, e, 0)
            middles.append((branch, d))
            tips.append(e)
        demands += [Demand(*pair) for pair in combinations(tips, 2)]
    demands += [Demand(u, v) for (one, u), (other, v) in combinations(middles, 2) if one != other]
    return Instance(nodes, edges, demands, "multicut")


@pytest.mark.parametrize(("n", "m"), [(2, 3), (3, 2), (4, 3)])
def test_the_gap_family_has_the_values_that_the_manual_gives(n, m):
    found = cover.bounds(chains(n, m))
    assert found.optimum.value == 2 * m * (n - 1) + m - 1
    assert found.strong_lp.value <= Fraction(n * (5 * m + 2), 6)
