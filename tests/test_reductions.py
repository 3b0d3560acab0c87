import random

import pytest

import cover
from cover.formats.reduction_text import read_facility_location, read_set_cover, read_vertex_cover
from tests.support import INF, subsets


def random_lines(rng, read):
    def offer(client):
        return f"{client}={rng.randint(0, 9)}" if read is read_facility_location else client

    return "\n".join(
        f"{name} {rng.randint(0, 9)} {' '.join(map(offer, rng.sample('Awxyz', rng.randint(1, 3))))}"
        for name in "ABCD"
    )


def facility_cost(problem, opened):
    serving = (
        min((c[f] for f in opened if f in c), default=INF) for c in problem.connections.values()
    )
    return sum(problem.opening_costs[facility] for facility in opened) + sum(serving)


@pytest.mark.parametrize("read", [read_set_cover, read_facility_location])
def test_edge_domination_keeps_the_optimum(read):
    for seed in range(50):
        problem = read(random_lines(random.Random(seed), read))
        optimum = min(facility_cost(problem, part) for part in subsets(list(problem.opening_costs)))
        assert cover.bounds(problem.image()).optimum.value == optimum
        result = cover.solve(problem.image())
        back = problem.carry_back(result)
        assert optimum <= facility_cost(problem, back.chosen) <= back.cost <= result.cost


def test_multicut_in_a_star_keeps_the_optimum():
    for seed in range(50):
        rng = random.Random(seed)
        lines = [
            (f"{v} {rng.randint(0, 9)} {' '.join(rng.sample([u for u in 'abcde∗' if u != v], 2))}")
            for v in "abcde∗"
        ]
        problem = read_vertex_cover("\n".join(lines))

        def cost(names, graph=problem.graph):
            covers = all(edge.source in names or edge.target in names for edge in graph.edges)
            return sum(node.weight for node in graph.nodes if node.id in names) if covers else INF

        assert cover.bounds(problem.image()).optimum.value == min(map(cost, subsets("abcde∗")))
        result = cover.solve(problem.image())
        assert cost(problem.carry_back(result).chosen) == result.cost


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_set_cover, "A 1 x\nB", "Line 2 needs a name and a cost"),
        (read_set_cover, "A inf x", "x lies in no set of finite cost"),
        (read_facility_location, "A 1 x", "line 1, 'x' should be a client and a cost"),
        (read_vertex_cover, "a 1 a", "its own neighbour"),
    ],
)
def test_a_bad_entry_is_explained(read, text, message):
    with pytest.raises(cover.CoverError, match=message):
        read(text).image()
