"""What a newcomer tries first works."""

import math

import networkx as nx
import pytest

import cover


def test_a_graph_a_name_or_a_path_serves_as_an_instance(tmp_path):
    graph = nx.path_graph(4)
    result = cover.solve(graph)
    assert (result.edges, cover.check(graph, result).optimal) == ([(1, 2)], True)
    assert cover.trace("multicut-tour").result.cost == 16
    cover.save(cover.from_networkx(graph), path := tmp_path / "path.json")
    assert cover.bounds(path).optimum.value == 1
    with pytest.raises(cover.InputError, match="and not a list"):
        cover.solve([(0, 1)])


@pytest.mark.parametrize("work", [cover.solve, cover.trace, cover.bounds])
@pytest.mark.parametrize("seconds", [-1, math.nan, "5"])
def test_a_senseless_time_limit_is_refused(work, seconds):
    with pytest.raises(cover.InputError, match="time limit"):
        work("eds-tour", time_limit=seconds)
