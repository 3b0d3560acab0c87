import random
from functools import partial

import pytest

import cover
from cover.backend.answering import Request, on_the_spot
from cover.backend.forms import within
from cover.backend.pages import Pages
from cover.formats.address import Address
from cover.model.reductions import CoverToMulticut, SitesToDomination
from cover.sources.gallery import gallery
from tests.support import INF, subsets


def random_sites(rng, problem):
    pairs = [(site, client) for site in "ABCD" for client in rng.sample("vwxyz", rng.randint(1, 3))]
    clients = sorted({client for _, client in pairs})
    return cover.Instance(
        [*(cover.Node(site, rng.randint(0, 9)) for site in "ABCD"), *map(cover.Node, clients)],
        [cover.Edge(*rng.sample(pair, 2), rng.randint(0, 9)) for pair in pairs],
        problem=problem,
        clients=[cover.Client(name, rng.choice([INF, INF, rng.randint(0, 9)])) for name in clients],
    )


def facility_cost(instance, opened):
    weighs_edges = instance.problem == "facility-location"
    cost = sum(node.weight for node in instance.nodes if node.id in opened)
    for client, penalty in instance.clients:
        ways = (e for e in instance.edges if client in e[:2] and set(e[:2]) & set(opened))
        cost += min([penalty, *(edge.weight * weighs_edges for edge in ways)])
    return cost


@pytest.mark.parametrize("problem", ["set-cover", "facility-location"])
def test_edge_domination_keeps_the_optimum(problem):
    for seed in range(50):
        instance = random_sites(random.Random(seed), problem)
        reduction = SitesToDomination.of(instance)
        optimum = min(map(partial(facility_cost, instance), subsets("ABCD")))
        assert cover.bounds(reduction.image()).optimum.value == optimum
        result = cover.solve(reduction.image())
        back = reduction.carry_back(result)
        assert optimum <= facility_cost(instance, back.chosen) <= back.cost <= result.cost


def test_multicut_in_a_star_keeps_the_optimum():
    for seed in range(50):
        rng = random.Random(seed)
        pairs = sorted({tuple(sorted(rng.sample("abcde∗", 2))) for _ in range(10)})
        graph = cover.Instance(
            [cover.Node(name, rng.randint(0, 9)) for name in "abcde∗"],
            [cover.Edge(*pair, 1, rng.choice([INF, INF, rng.randint(0, 5)])) for pair in pairs],
        )

        def cost(names, graph=graph):
            owed = sum(edge.penalty for edge in graph.edges if set(names).isdisjoint(edge[:2]))
            return owed + sum(node.weight for node in graph.nodes if node.id in names)

        reduction = CoverToMulticut(graph)
        assert cover.bounds(reduction.image()).optimum.value == min(map(cost, subsets("abcde∗")))
        result = cover.solve(reduction.image())
        back = reduction.carry_back(result)
        assert cost(back.chosen) == back.cost == result.cost


def report(example, **values):
    screen = Pages(gallery(), on_the_spot).screen(Request("Reductions", Address(example=example)))
    return list(within(screen.content.parts({"solving": True, **values})))


@pytest.mark.parametrize("name", ["set-cover-penalty", "facility-tour", "vertex-cover-tour"])
def test_the_page_starts_from_the_open_instance(name):
    instance, parts = cover.load(name), report(name)
    chosen = [part.default for part in parts if hasattr(part, "options")]
    assert chosen == [instance.rules.title, "The open graph"]
    (image,) = (part.graphs[0].instance for part in parts if hasattr(part, "graphs"))
    assert cover.bounds(image).optimum.value == cover.bounds(instance).optimum.value
    assert "Carried back" in parts[-1].text


@pytest.mark.parametrize(
    ("problem", "sample", "text", "message"),
    [
        ("Set cover", "Four elements", "set A 3: x y\nset B 1: y", "it takes A and costs 3."),
        ("Set cover", "Four elements", "A 3 w x", "write lines like 'set A 3: w x'"),
        ("Set cover", "Four elements", "set A inf: x", "x lies in no set of finite cost"),
        ("Facility location", "Two depots", "set A 3: x", "write lines like 'site N 4: x=1"),
        ("Facility location", "Two depots", "", "write lines like 'site N 4: x=1"),
        ("Vertex cover", "A house", "a b\nb b\nnode a 1", "Line 2 joins a node to itself"),
    ],
)
def test_the_page_reads_the_lines_of_draw(problem, sample, text, message):
    values = {"problem ": problem, f"{problem} {sample}": text}
    assert message in report("multicut-tour", **values)[-1].text
