"""The judges of vertex cover and set cover, on broken results."""

import json
from dataclasses import replace

import pytest

import cover
from cover import Dual
from cover.cli import main
from tests.support import parsed

SETS = parsed("set A 2: x y\nset B 3: y z\nset C 9: x z\nelement z 4")
RIGHT = cover.Result([], 5, 5, dual=Dual([2, 0, 3], {}), nodes=["A", "B"])


def test_a_right_result_is_confirmed():
    verdict = cover.check(SETS, RIGHT)
    assert (verdict.node_cost, verdict.edge_cost, verdict.optimal) == (5, 0, True)
    assert "f = 2 times" in verdict.confirmed[-1]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"nodes": ["B"], "cost": 3}, "Element x is not covered"),
        ({"nodes": ["A"]}, "given as 5, but it is 6"),
        ({"nodes": ["A", "B", "A"]}, "set A twice"),
        ({"nodes": ["A", "B", "x"]}, "x, which is not a set"),
        ({"nodes": ["Q"]}, "unknown node 'Q'"),
        ({"edges": [("A", "x")]}, "buys only 'nodes'"),
        ({"nodes": ["A", "B", "C"], "cost": 14}, "more than f = 2 times"),
        ({"lower_bound": 6}, "worth only 5"),
        ({"dual": None}, "no dual"),
        ({"dual": Dual([2, 1, 2], {})}, "pays 3 at node A"),
        ({"dual": Dual([2, 0, 5], {})}, "outside the range 0 to 4"),
        ({"dual": Dual([3, -1, 3], {})}, "outside the range"),
        ({"dual": Dual([2, 0, 3.0], {})}, "float"),
        ({"dual": Dual([2, 3], {})}, "2 values of ξ for 3"),
        ({"dual": Dual([2, 0, 3], {}, "two-pass")}, "proves nothing"),
    ],
)
def test_a_broken_result_is_refused(changes, cause):
    with pytest.raises(cover.CheckError, match=cause):
        cover.check(SETS, replace(RIGHT, **changes))


def test_a_vertex_cover_is_held_to_twice_its_bound():
    triangle = cover.load("vertex-cover-triangle")
    result = cover.solve(triangle)
    with pytest.raises(cover.CheckError, match="more than twice"):
        cover.check(triangle, replace(result, nodes=["a", "b", "c"], cost=3))
    with pytest.raises(cover.CheckError, match="Edge b–c is not covered"):
        cover.check(triangle, replace(result, nodes=["a"], cost=1))


@pytest.mark.parametrize("name", ["vertex-cover-penalty", "set-cover-tour"])
def test_verify_reads_what_solve_prints(name, tmp_path, capsys):
    assert main(["solve", name, "--json"]) == 0
    printed, path = json.loads(capsys.readouterr().out), tmp_path / "result.json"
    del printed["edges"]
    for nodes, status in ((printed["nodes"], 0), (printed["nodes"][1:], 1)):
        path.write_text(json.dumps(printed | {"nodes": nodes}))
        assert main(["verify", name, str(path)]) == status
